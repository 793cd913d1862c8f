import { expect, test } from "vitest";
import { check, testRules } from "../index.js";

const source = `%S = type { i8 }
@s = constant [2 x i8] c"ab"
define i32 @f(i32 %x) {
entry:
  %a = add nsw i32 %x, 1, !note !0
  br label %end
end:
  %p = phi i32 [ %a, %entry ]
  ret i32 %p
}
declare void @g(ptr byval([2 x %S]) align 4, i8 range(i8 0, 2)) memory(none)
!list = !{!0}
!0 = !{i8 1}
`;

/** Runs a hook, and then a rule that prints what it is left with. */
function after(hook) {
  const seen = [];
  const look = (module, { ir }) => seen.push(ir.print(module) + module.functions[0].getLocal("a")?.users.length);
  const act = (module, context) => hook({ ...context, f: module.functions[0], a: module.functions[0].getLocal("a") });
  const rules = [look, act, look].map((module, index) => ({ id: `r${index}`, summary: "it holds", module }));
  const { diagnostics } = check(source, { plugins: [{ name: "own", rules }] });
  expect(seen[1]).toBe(seen[0]);
  return diagnostics;
}

test.each([
  ({ a }) => a.remove(),
  ({ a }) => (a.name = "b"),
  ({ a }) => (a.right = a.left),
  ({ a }) => a.flags.pop(),
  ({ a }) => a.replaceAllUsesWith(a.left),
  ({ a }) => a.setMetadata("note", undefined),
  ({ a }) => a.getMetadata("note").items.push(null),
  ({ a }) => a.block.split(a),
  ({ a }) => a.users[0].removeIncoming(a.block),
  ({ a, ir }) => new ir.Builder().before(a).freeze(a.left),
  ({ f }) => f.entry.merge(f.blocks[1]),
  ({ f }) => f.addBlock(),
  ({ f }) => f.remove(),
  ({ f }) => f.valueType.parameters.pop(),
  ({ module }) => (module.triple = "wasm32"),
  ({ module }) => module.addString("text"),
  ({ module }) => module.structs[0].setBody([]),
  ({ module }) => module.namedMetadata.clear(),
  ({ module }) => module.addNamedMetadata("more", []),
])("a rule cannot change the module: %s", (hook) => {
  const notes = expect.arrayContaining([expect.stringContaining("the module is read-only")]);
  expect(after(hook)).toMatchObject([{ rule: "internal", notes }]);
});

test.each([
  ({ module }) => module.variables[0].initializer.bytes.slice().fill(0),
  ({ module, ir }) => [module.uniqueName("f"), ir.layoutOf(module).bytesOf(module.variables[0].initializer)],
  ({ f, a, ir }) => [ir.dominatorsOf(f).dominates(a, a.uses[0]), ir.loopsOf(f), a.users[0].valueFrom(a.block), a.range],
  ({ a, ir }) => `${new ir.Binary("shl", a.left, 1, { name: "b" })} ${ir.metadata.value(a)}`,
  ({ module, ir, textOf }) => ir.parse(textOf(module)).functions[0].remove(),
])("it can read it, and make things of its own: %s", (hook) => {
  expect(after(hook)).toEqual([]);
});

test("the bytes of a string are not copied for each reading, and a change to them is undone and reported", () => {
  const hook = ({ module }) => {
    const { initializer } = module.variables[0];
    if (initializer.bytes === initializer.bytes) initializer.bytes.fill(0);
  };
  expect(after(hook)).toMatchObject([{ rule: "internal", message: expect.stringContaining("read-only bytes") }]);
});

test("all that a rule can reach is frozen", () => {
  const loose = [];
  const hook = ({ module }) => {
    const reached = new Set([module]);
    for (const part of reached) {
      if (!Object.isFrozen(part)) loose.push(part);
      const held = part instanceof Map ? [...part].flat() : Object.values(part);
      for (const next of held) if (next && typeof next === "object" && !ArrayBuffer.isView(next)) reached.add(next);
    }
  };
  expect(after(hook)).toEqual([]);
  expect(loose).toEqual([]);
});

function testFix(edit, more = {}) {
  const instruction = (at, { report }) => {
    const fix = { description: "mend it", safe: true, edits: [edit(at)] };
    if (at.opcode === "add") report({ at, message: "found", fix, ...more });
  };
  const plugins = [{ name: "own", rules: [{ id: "rule", summary: "it holds", instruction }] }];
  testRules("define i8 @f(i8 %x) {\n  %a = add i8 %x, 1 ; warning[own/rule]\n  ret i8 %a\n}\n", { plugins });
}

test("the tester tries each fix", () => {
  expect(() => testFix((at) => ({ replace: at, text: "%a = sub i8 %x, -1" }))).not.toThrow();
  expect(() => testFix((at) => ({ replace: at, text: "garbage" }))).toThrow(
    "line 2: [own/rule]: its fix (mend it) is not kept",
  );
  expect(() => testFix((at) => ({ after: at, text: " " }))).toThrow("is not kept");
});

test("a misspelt key of a report is named", () => {
  expect(() => testFix((at) => ({ remove: at }), { note: "lost" })).toThrow("did you mean `notes`?");
});
