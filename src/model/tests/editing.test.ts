import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Binary,
  Builder,
  Cast,
  constant,
  dominatorsOf,
  layoutOf,
  loopsOf,
  metadata,
  Module,
  parse,
  print,
  types,
  walk,
} from "../index.js";

const { i32, i64, ptr } = types;

function sample() {
  const module = parse(`define i32 @f(i32 %x) {
entry:
  %a = add i32 %x, 1
    #dbg_value(i32 %a, !0, !DIExpression(), !0)
  %b = mul i32 %a, %a
  br label %end
end:
  %p = phi i32 [ %b, %entry ]
  ret i32 %p
}
!0 = !{}`);
  const [func] = module.functions;
  const locals = Object.fromEntries(["x", "a", "b", "p", "entry", "end"].map((name) => [name, func.getLocal(name)]));
  return { module, func, ...locals };
}

test("assigning to an operand keeps the uses right", () => {
  const { x, a, b } = sample();
  b.right = x;
  expect(a.uses.map(({ user }) => user.name)).toEqual(["b"]);
  expect(x.users.map(({ name }) => name)).toEqual(["a", "b"]);
});

test("a replacement may be computed from what it replaces, and debug records follow it", () => {
  const { entry, a } = sample();
  a.replaceAllUsesWith(new Builder().after(a).freeze(a, "frozen"));
  expect(print(entry)).toMatchInlineSnapshot(`
    "entry:
      %a = add i32 %x, 1
      %frozen = freeze i32 %a
        #dbg_value(i32 %frozen, !0, !DIExpression(), !0)
      %b = mul i32 %frozen, %frozen
      br label %end
    "
  `);
});

test("what goes before an instruction goes after its debug records", () => {
  const { x, b } = sample();
  expect([new Builder().before(b).freeze(x).records.length, b.records.length]).toEqual([1, 0]);
});

test("a new instruction takes the place of the one that it replaces", () => {
  const { entry, a, b, p } = sample();
  b.replaceWith(new Binary("shl", a, a, { name: "c" }));
  expect(entry.instructions.map(({ name }) => name)).toEqual(["a", "c", undefined]);
  expect(p.valueFrom(entry).name).toBe("c");
});

test("debug records stay when an instruction goes, and lose only their value", () => {
  const { entry, x, a, b, p } = sample();
  p.replaceWith(x);
  b.remove();
  expect(a.isUsed).toBe(false);
  a.remove();
  expect(print(entry)).toBe("entry:\n    #dbg_value(i32 poison, !0, !DIExpression(), !0)\n  br label %end\n");
});

test("splitting a block renames it in the phis that follow", () => {
  const { func, entry, b } = sample();
  entry.split(b, "rest");
  expect(print(func)).toMatchInlineSnapshot(`
    "define i32 @f(i32 %x) {
    entry:
      %a = add i32 %x, 1
      br label %rest

    rest:
        #dbg_value(i32 %a, !0, !DIExpression(), !0)
      %b = mul i32 %a, %a
      br label %end

    end:
      %p = phi i32 [ %b, %rest ]
      ret i32 %p
    }
    "
  `);
});

test("removing a block removes its phi entries and its edges", () => {
  const { entry, end, p, x } = sample();
  entry.remove();
  expect([p.incoming, end.predecessors, x.uses]).toEqual([[], [], []]);
});

test("a name is free again once its owner is gone", () => {
  const { func, a, b } = sample();
  b.name = "a";
  a.remove();
  func.entry.name = "a";
  a.moveBefore(b);
  expect([b.name, func.entry.name, a.name]).toEqual(["a.1", "a", "a.2"]);
});

test("a constant uses its operands only while something uses it", () => {
  const module = parse("@a = global i8 0\n@b = global i8 0\n@c = global [1 x i64] [i64 ptrtoint (ptr @a to i64)]");
  const [a, b, c] = module.globals;
  a.replaceAllUsesWith(b);
  expect(print(c)).toContain("ptrtoint (ptr @b to i64)");
  expect(b.users.map(({ kind }) => kind)).toEqual(["expression"]);
  c.remove();
  expect(b.isUsed).toBe(false);
});

test("a `uselistorder` is dropped once the uses have changed", () => {
  const module = parse("define i8 @f(i8 %x) {\n %y = add i8 %x, %x\n ret i8 %y\n uselistorder i8 %x, { 1, 0 }\n}");
  expect(print(module)).toContain("uselistorder");
  module.functions[0].getLocal("y").right = constant.int(types.i8, 0);
  expect(print(module)).not.toContain("uselistorder");
});

/** All that has ever been made, whether it is still in the module or not. */
class World {
  module = new Module();
  global = this.module.addVariable("g", i32);
  functions = ["f", "h"].map((name) => this.module.addFunction(name, types.function(i32, [i32])));
  blocks = this.functions.map((func) => func.addBlock("b"));
  instructions = [];
  constants = [this.global, constant.int(i32, 0), ...this.functions];

  get values() {
    return [...this.instructions, ...this.constants, ...this.functions.map(({ parameters }) => parameters[0])];
  }
}

/** `pick` chooses from a list. An edit that finds nothing to work on does nothing. */
const edits = [
  (world, pick, build) => build((builder) => builder.add(pick(world.values), pick(world.values), "v")),
  (world, pick, build) => build((builder) => builder.phi(i32, "v").addIncoming(pick(world.values), pick(world.blocks))),
  (world, pick, build) => build((builder) => builder.call(pick(world.functions), [pick(world.values)])),
  (world, pick, build) => build((builder) => builder.br(pick(world.values), pick(world.blocks), pick(world.blocks))),
  (world, pick, build) => build((builder) => builder.switch(pick(world.values), pick(world.blocks))),
  (world, pick, build) => build((builder) => builder.ret(pick(world.values))),
  (world, pick) => world.blocks.push(pick(world.functions).addBlock("b")),
  (world, pick) => world.constants.push(constant.expression(new Cast("ptrtoint", pick(world.constants), i64))),
  (world, pick) =>
    world.constants.push(constant.array(types.array(2, ptr), [pick(world.constants), pick(world.constants)])),
  (world, pick) => (world.global.initializer = pick([...world.constants, undefined])),
  (world, pick) => pick(world.instructions)?.remove(),
  (world, pick) => pick(world.blocks).remove(),
  (world, pick) => pick(world.functions).remove(),
  (world, pick) => world.module.append(pick(world.functions)),
  (world, pick) => pick(world.functions).append(pick(world.blocks)),
  (world, pick) => world.instructions.length > 0 && pick(world.blocks).append(pick(world.instructions)),
  (world, pick, _, placed) => placed && pick(world.instructions).moveBefore(placed),
  (world, pick, _, placed) => placed && pick(world.instructions).moveAfter(placed),
  (world, pick, _, placed) => placed?.replaceWith(pick(world.values)),
  (world, pick, _, placed) => placed?.function && pick(world.blocks).moveAfter(placed.block),
  (world, pick, _, placed) => {
    if (!placed?.function) return;
    const { block } = placed;
    world.blocks.push(block.split(placed, "b"));
    world.instructions.push(block.terminator);
  },
  (world, pick, _, placed) => {
    const [block, next] = [placed?.block, placed?.block.terminator?.target];
    const isOnlyWay = next?.uses.length === 1 && next !== block && next.phis.length === 0;
    if (isOnlyWay && block.function?.module) block.merge(next);
  },
  (world, pick) => pick(world.instructions)?.replaceAllUsesWith(pick(world.values)),
  (world, pick) => pick(world.constants).replaceAllUsesWith(pick([world.global, ...world.functions])),
  (world, pick) => pick(world.blocks).replaceAllUsesWith(pick(world.blocks)),
  (world, pick) => (pick([...world.instructions, ...world.blocks]).name = pick(["v", "v.1", "b", undefined])),
  (world, pick) => {
    const instruction = pick(world.instructions);
    const [value, block] = [pick(world.values), pick(world.blocks)];
    if (instruction?.kind === "binary") instruction.right = value;
    if (instruction?.kind === "br") instruction.whenFalse = block;
    if (instruction?.kind === "ret") instruction.value = pick([value, undefined]);
    if (instruction?.kind === "switch") instruction.addCase(value, block);
    if (instruction?.kind === "phi")
      pick([() => instruction.addIncoming(value, block), () => instruction.removeIncoming(block)])();
    if (instruction?.kind === "call")
      Object.assign(instruction, { bundles: [{ tag: "t", inputs: [value] }], args: [value, value] });
  },
];

/** Finds the uses anew from the operands of all that is in the module, and compares. */
function expectConsistent(world) {
  const { module } = world;
  const expected = new Map([...world.values, ...world.blocks].map((value) => [value, new Set()]));
  const note = (user) => {
    for (const use of user.operandUses) expected.get(use.value).add(use);
    expect(user.operandUses.every((use) => use.user === user)).toBe(true);
  };
  walk(module, { global: note, instruction: note, constant: (value) => value.operands && note(value) });
  for (const [value, uses] of expected) {
    expect(value.uses.length).toBe(uses.size);
    expect(value.uses.every((use) => uses.has(use))).toBe(true);
  }
  const live = module.functions.flatMap(({ blocks }) => blocks);
  for (const block of world.blocks) {
    const edges = live.flatMap((from) =>
      from.successors.filter((to) => to === block).map(() => world.blocks.indexOf(from)),
    );
    expect(block.predecessors.map((from) => world.blocks.indexOf(from)).sort()).toEqual(edges.sort());
    expect(block.instructions.length).toBe(world.instructions.filter((held) => held.block === block).length);
    expect(
      block.instructions.every((held, index, all) => held.block === block && held.previous === all[index - 1]),
    ).toBe(true);
  }
  for (const func of world.functions) {
    expect(
      [...func.blocks, ...func.instructions].every((local) => !local.name || func.getLocal(local.name) === local),
    ).toBe(true);
  }
}

test("after any sequence of edits, uses and operands agree", () => {
  const step = fc.tuple(fc.constantFrom(...edits), fc.array(fc.nat(1000), { minLength: 8, maxLength: 8 }));
  const property = fc.property(fc.array(step, { maxLength: 60, size: "max" }), (steps) => {
    const world = new World();
    for (const [edit, choices] of steps) {
      let next = 0;
      const pick = (list) => list[choices[next++] % list.length];
      const placed = pick(world.instructions.filter(({ block }) => block));
      const builder = placed && pick([true, false]) ? new Builder().before(placed) : new Builder(pick(world.blocks));
      edit(world, pick, (make) => world.instructions.push(make(builder)), placed);
    }
    expectConsistent(world);
    expect(print(world.module)).toContain("@g");
  });
  fc.assert(property, { seed: 16, numRuns: 250 });
});

test("long chains overflow no stack", () => {
  const length = 20_000;
  const module = new Module();
  const func = module.addFunction("f", types.function(i32, [i32]));
  const builder = new Builder(func.addBlock());
  let [value, struct, nested, node, expression] = [func.parameters[0], i32, i32, metadata.tuple([]), func];
  for (let index = 0; index < length; index++) {
    const next = builder.addBlock();
    value = builder.add(value, 1);
    builder.jump(next);
    builder.atEnd(next);
    [struct, nested, node] = [types.namedStruct("S", [struct]), types.struct([nested]), metadata.tuple([node])];
    expression = constant.expression(new Cast("bitcast", expression, ptr));
  }
  builder.ret(value);
  module.addVariable("g", struct);
  module.addNamedMetadata("chain", [node]);
  const text = print(module);
  expect(print(parse(text)) === text).toBe(true);
  expect(dominatorsOf(func).dominates(func.entry, value)).toBe(true);
  expect(loopsOf(func).all).toEqual([]);
  expect([struct, nested].map((type) => layoutOf().sizeOf(type))).toEqual([4, 4]);

  const deep = module.addVariable("deep", ptr, { initializer: expression });
  let visited = 0;
  walk(module, { metadata: () => visited++, constant: ({ kind }) => (visited += Number(kind === "expression")) });
  expect(visited).toBe(2 * length + 1);
  expect(print(nested)).toHaveLength(4 * length + 3);
  expect(print(deep).length).toBeGreaterThan(20 * length);
  deep.remove();
  expect(func.isUsed).toBe(false);
});
