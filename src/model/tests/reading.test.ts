import { describe, expect, test } from "vitest";
import { dominatorsOf, layoutOf, loopsOf, Module, parse, print, types, walk } from "../index.js";

const { i1, i8, i32, i64, ptr } = types;
const names = (parts) => parts.map(({ name }) => name).join(" ");

const [func] = parse(`define void @f(i1 %c) {
entry:
  br label %outer
outer:
  %a = xor i1 %c, true
  %b = xor i1 %a, true
  br label %inner
inner:
  br i1 %a, label %inner, label %latch
latch:
  br i1 %b, label %outer, label %fork
fork:
  switch i1 %c, label %left [ i1 0, label %right  i1 1, label %right ]
left:
  br label %right
right:
  br label %left
dead:
  br label %outer
}`).functions;
const at = (name) => func.getLocal(name);

test("edges are listed once each", () => {
  expect(names(at("fork").successors)).toBe("left right right");
  expect(names(at("right").predecessors)).toBe("fork fork left");
});

test("an opcode is the word that is written", () => {
  const pairs = [at("a"), at("entry").first, at("fork").first].map(({ kind, opcode }) => `${kind} ${opcode}`);
  expect(pairs).toEqual(["binary xor", "jump br", "switch switch"]);
});

test("dominators", () => {
  const tree = dominatorsOf(func);
  expect(names(tree.children(at("fork")))).toBe("left right");
  expect(names(tree.reversePostorder)).toBe("entry outer inner latch fork left right");
  expect(["entry", "right", "dead"].map((name) => tree.immediateDominator(at(name))?.name)).toEqual([
    undefined,
    "fork",
    undefined,
  ]);
  const pairs = ["a b", "b a", "b latch", "a outer", "outer a", "left right", "right dead", "dead outer"];
  expect(pairs.filter((pair) => tree.dominates(...pair.split(" ").map(at)))).toEqual([
    "a b",
    "b latch",
    "outer a",
    "right dead",
  ]);
});

test("loops", () => {
  const loops = loopsOf(func);
  const outer = loops.around(at("latch"));
  expect([outer.blocks, outer.latches, outer.exits].map(names)).toEqual(["outer inner latch", "latch", "fork"]);
  expect(outer.children.map(({ header, depth, parent }) => [header.name, depth, parent === outer])).toEqual([
    ["inner", 2, true],
  ]);
  expect([outer.reducible, loops.around(at("left")).reducible]).toEqual([true, false]);
  expect([loops.all.length, loops.around(at("dead")), outer.contains(at("inner"))]).toEqual([3, undefined, true]);
});

describe("walk", () => {
  const source = `@g = global [1 x i8] [i8 7], !note !0
define i8 @f(i8 %x) {
entry:
  %y = add i8 %x, 1, !note !0
  %z = sub i8 %y, 2
  ret i8 %z
}
!0 = distinct !{!0, i8 9}`;

  test("goes in order, and visits each node once", () => {
    const seen = [];
    const byName = ({ name }) => seen.push(name);
    const visitor = { global: byName, parameter: byName, block: byName, binary: byName };
    walk(parse(source), {
      ...visitor,
      constant: (value) => seen.push(print(value)),
      metadata: ({ kind }) => seen.push(kind),
    });
    expect(seen.join("; ")).toBe("g; [1 x i8] [i8 7]; i8 7; metadata-tuple; i8 9; f; x; entry; y; i8 1; z; i8 2");
  });

  test("skips what the visitor removes", () => {
    const seen = [];
    walk(parse(source), { instruction: ({ kind, next }) => seen.push(kind) && next?.remove() });
    expect(seen).toEqual(["binary", "ret"]);
  });
});

describe("layoutOf", () => {
  const record = types.namedStruct("Record", [i8, i64, types.array(3, types.struct([i1, ptr]))]);

  test.each([
    [{}, 64, 56],
    [{ triple: "x86_64-unknown-linux-gnu" }, 64, 56],
    [new Module({ triple: "i686-unknown-linux-gnu" }), 36, 32],
    [{ triple: "wasm32-unknown-unknown" }, 40, 36],
    [{ triple: "x86_64-unknown-linux-gnu", dataLayout: "p:16:16-i64:8" }, 22, 20],
  ])("gives sizes and offsets, case %#", (target, size, offset) => {
    expect([layoutOf(target).sizeOf(record), layoutOf(target).offsetOf(record, 2, 2, 1)]).toEqual([size, offset]);
  });

  test("tells the sizes of one type apart", () => {
    const [layout, type] = [layoutOf({ dataLayout: "i32:32:64" }), types.integer(17)];
    const measures = ["bitsOf", "storeSizeOf", "sizeOf", "alignOf", "preferredAlignOf"];
    expect(measures.map((measure) => layout[measure](type))).toEqual([17, 3, 4, 4, 8]);
  });

  test("names what it cannot measure", () => {
    const endless = types.namedStruct("Endless", (self) => [self]);
    expect([endless, types.void, i32].map((type) => layoutOf().isSized(type))).toEqual([false, false, true]);
    expect(() => layoutOf().sizeOf(types.namedStruct("Handle"))).toThrow("`%Handle` has no fixed size");
    expect(() => layoutOf().offsetOf(record, 3)).toThrow("`%Record` has no member 3");
    expect(() => layoutOf({ triple: "abacus" })).toThrow("does not know the layout of `abacus`");
  });
});
