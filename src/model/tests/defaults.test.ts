// What the builder and the edits do unasked, so that the IR stays right.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../index.js";
import { Binary, Builder, Call, dominatorsOf, parse, Phi, print, types, Unary } from "../index.js";
import { debugInfo, errorsIn, partsIn, started } from "./samples.js";

const { i32, i64 } = types;
const names = ({ instructions }) => instructions.map(({ name, opcode }) => name ?? opcode).join(" ");

const loop = `define i32 @f(i32 %n) {
entry:
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %j, %loop ]
  %k = phi i32 [ 1, %entry ], [ %i, %loop ]
  %j = add i32 %i, %k
  %c = icmp slt i32 %j, %n
  br i1 %c, label %loop, label %out
out:
  ret i32 %j
}`;

const invoking = `declare i32 @g()
define i32 @f(i1 %c) personality ptr null {
entry:
  %a = invoke i32 @g() to label %ok unwind label %pad
ok:
  %b = invoke i32 @g() to label %join unwind label %pad
pad:
  %from = phi i32 [ 0, %entry ], [ %a, %ok ]
  %l = landingpad i32 cleanup
  br label %join
join:
  %r = phi i32 [ %b, %ok ], [ 0, %pad ]
  ret i32 %r
}`;

describe("phis and pads stay at the top", () => {
  test.each([
    [({ i }) => new Builder().after(i).add(i, 1, "new"), "i k new j c br"],
    [({ i, n }) => new Builder().before(i).add(new Builder().before(i).add(n, 1, "a"), 1, "b"), "i k a b j c br"],
    [({ i, n }) => new Unary("freeze", n, { name: "new" }).moveAfter(i), "i k new j c br"],
    [({ k, n }) => new Unary("freeze", n, { name: "new" }).moveBefore(k), "i k new j c br"],
    [({ i, n }) => i.replaceWith(new Unary("freeze", n)), "k i j c br"],
    [({ i, c }) => i.moveAfter(c), "k i j c br"],
    [({ i, loop }) => loop.append(i), "k i j c br"],
    [({ j, k }) => j.replaceWith(new Phi(i32, k.incoming)), "i k j c br"],
    [({ i, loop }) => loop.split(i), "i k br"],
  ])("%s", (edit, expected) => {
    const parts = partsIn(loop);
    edit(parts);
    expect([names(parts.loop), errorsIn(parts.module)]).toEqual([expected, []]);
  });

  test.each([
    [({ from }) => new Builder().after(from).freeze(from, "new"), "from l new br"],
    [({ from, l }) => new Builder().before(l).freeze(from, "new"), "from l new br"],
    [({ pad, l }) => pad.split(l), "from l br"],
  ])("%s", (edit, expected) => {
    const parts = partsIn(invoking);
    edit(parts);
    expect([names(parts.pad), errorsIn(parts.module)]).toEqual([expected, []]);
  });
});

test("a local variable comes before the insertion point", () => {
  const { module, f, builder, x } = started();
  builder.local(i32, "a");
  builder.ret();
  builder.atStart(f.entry).store(x, builder.local(i32, "b"));
  builder.store(x, builder.local(i32, "c"));
  expect(errorsIn(module)).toEqual([]);
});

describe("a call", () => {
  const declarations = `declare fastcc noundef signext i8 @g(ptr noalias byval(i64) align 16, i8 signext, ptr align 8)
@a = alias i8 (ptr, i8, ptr), ptr @g
define void @f(ptr %p) {\nentry:\n  ret void\n}`;
  const called = "call fastcc signext i8 @g(ptr byval(i64) align 16 %p, i8 signext 1, ptr %p)";

  test("takes what its callee needs to receive it, however it is made", () => {
    const { module, entry, p } = partsIn(declarations);
    const [builder, g] = [new Builder().atStart(entry), module.getFunction("g")];
    expect(print(builder.call(g, [p, 1, p]))).toContain(called);
    expect(print(builder.insert(new Call(g, [p, 1, p])))).toContain(called);
    expect(print(builder.call(module.getGlobal("a"), [p, 1, p]))).toContain(called.replace("@g", "@a"));
    expect(check(module).diagnostics.filter(({ rule }) => /mismatch|convention/.test(rule))).toEqual([]);
    const own = builder.call(g, [p, 1, p], { argumentAttributes: [["nonnull"], ["zeroext"]] });
    expect(print(own)).toContain("(ptr nonnull byval(i64) align 16 %p, i8 zeroext 1, ptr %p)");
  });

  test("is parsed as it is written", () => {
    const text = declarations.replace("ret void", "call i8 @g(ptr %p, i8 1, ptr %p)\n ret void");
    expect(print(parse(text))).toContain("call i8 @g(ptr %p, i8 1, ptr %p)");
  });

  test("between functions with debug info gets a location", () => {
    const { module, f, entry } = partsIn(`define void @f() !dbg !3 {\nentry:\n  ret void\n}${debugInfo}`);
    new Builder().atStart(entry).call(f);
    expect(errorsIn(module)).toEqual([]);
  });
});

test("an atomic access gets an alignment", () => {
  const { module, builder, p } = started();
  const loaded = builder.load(i64, p, { ordering: "acquire" });
  expect([loaded.align, builder.store(p, p, { ordering: "release" }).align]).toEqual([8, 8]);
  builder.ret();
  expect(errorsIn(module)).toEqual([]);
});

test("a new instruction gets the name and the location of the one that it replaces", () => {
  const { module, f, a } = partsIn(
    `define i32 @f() !dbg !3 {\n  %a = call i32 @f(), !dbg !4\n  ret i32 %a\n}${debugInfo}`,
  );
  const [call, sum] = [new Call(f), new Binary("add", f.module.addVariable("g", i32), f, { name: "own" })];
  a.replaceWith(call);
  expect([call.name, call.getMetadata("dbg") === a.getMetadata("dbg"), errorsIn(module)]).toEqual(["a", true, []]);
  call.replaceWith(sum);
  expect(sum.name).toBe("own");
});

test("a clone prints as its original does, and has operands of its own", () => {
  const module = parse(readFileSync("src/model/tests/everything.ll", "utf8").replace(/^ *uselistorder.*/gm, ""));
  const text = print(module);
  for (const original of module.functions.flatMap(({ instructions }) => instructions)) {
    const copy = original.clone();
    expect([copy.block, copy.isUsed, copy.operandUses.every(({ user }) => user === copy)]).toEqual([
      undefined,
      false,
      true,
    ]);
    original.name = undefined;
    original.replaceWith(copy);
  }
  expect(print(module)).toBe(text);
});

describe("merging blocks", () => {
  const record = (value) => `    #dbg_value(i32 ${value}, !5, !DIExpression(), !4)`;
  const sample = (head) => `define i32 @f(i32 %n) !dbg !3 {
entry:
${record("%n")}
  br label %next
next:
${head}
  %a = add i32 %n, 1
${record("%a")}
  %b = add i32 %a, 1
${record("%b")}
  br label %end
end:
  %r = phi i32 [ %b, %next ]
  ret i32 %r
}${debugInfo}`;
  const recorded = ({ instructions }) =>
    instructions.map(({ records }) => records.map(({ operands }) => operands[0].value.name).join());

  test("keeps each debug record in its place, and mends the phis", () => {
    const { module, f, entry, next, end } = partsIn(sample("  %p = phi i32 [ %n, %entry ]"));
    entry.merge(next);
    expect([names(entry), recorded(entry), errorsIn(module)]).toEqual(["a b br", ["n", "a", "b"], []]);
    entry.merge(end);
    expect([f.blocks.length, print(entry.terminator), recorded(entry)]).toEqual([1, "ret i32 %b", ["n", "a", "b"]]);
  });

  test("by hand keeps them too", () => {
    const { entry, next } = partsIn(sample(""));
    entry.terminator.remove();
    for (const instruction of next.instructions) entry.append(instruction);
    next.remove();
    expect(recorded(entry)).toEqual(["n", "a", "b"]);
  });

  test("is refused where it would change the control flow", () => {
    const { entry, loop: header, out } = partsIn(loop);
    expect(() => entry.merge(header)).toThrow("other predecessors");
    expect(() => header.merge(out)).toThrow("to which its last instruction jumps");
  });
});

test("the result of an `invoke` exists only along its normal edge", () => {
  const { f, a, b, c, ok, pad, join, from, r } = partsIn(invoking);
  const tree = dominatorsOf(f);
  expect([ok, b, pad.terminator, join].map((place) => tree.dominates(a, place))).toEqual([true, true, false, false]);
  expect([tree.dominates(b, join), tree.dominates(c, join)]).toEqual([false, true]);
  expect([r.operandUses[0], r.operandUses[2]].map((use) => tree.dominates(b, use))).toEqual([true, false]);
  expect([from.operandUses[0], from.operandUses[2]].map((use) => tree.dominates(a, use))).toEqual([false, true]);
});

test("in valid IR each definition dominates each of its uses", () => {
  const definitions = [parse(readFileSync("src/model/tests/everything.ll")), parse(loop)].flatMap(
    ({ functions }) => functions,
  );
  const verdicts = definitions
    .filter(({ entry }) => entry)
    .flatMap((func) => {
      const tree = dominatorsOf(func);
      return func.instructions.flatMap((made) => made.uses.map((use) => tree.dominates(made, use)));
    });
  expect(new Set(verdicts)).toEqual(new Set([true]));
});

test("a builder that records its callers names the line that made a forgotten block", () => {
  const { module, f } = started();
  const builder = new Builder(f.entry, { recordCallers: true });
  builder.addBlock("forgotten");
  builder.ret();
  const lineOf = ({ file, line }) => readFileSync(file, "utf8").split("\n")[line - 1];
  expect(lineOf(check(module).diagnostics[0].caller)).toContain('"forgotten"');
  expect(lineOf(f.entry.caller)).toContain("new Builder(");
});
