import { expect, test } from "vitest";
import { Snapshot } from "../../lsp/snapshot.js";
import { graphAt } from "./graph.js";

const graphOn = (text, line, marks = []) =>
  graphAt(new Snapshot(text, undefined), { position: { line, character: 0 }, marks, dominators: false });

const two = `; two functions
define void @first() {
  ret void
}
define void @second(i1 %c) {
entry:
  br i1 %c, label %loop, label %nowhere
loop:
  br label %loop
}
`;

test("the function is the one at the cursor, or the nearest before it, or the first", () => {
  expect([0, 2, 4, 8, 10].map((line) => graphOn(two, line).title)).toEqual([
    "@first",
    "@first",
    "@second",
    "@second",
    "@second",
  ]);
  expect(graphOn("declare void @f()\n", 0)).toBeNull();
});

test("blocks have their lines and their findings, and a missing one has no line", () => {
  const mark = (line, rule) => ({
    range: { start: { line, character: 2 }, end: { line, character: 4 } },
    rule,
    severity: "warning",
  });
  const { drawing, places, current } = graphOn(two, 8, [mark(2, "elsewhere"), mark(8, "here")]);
  expect(drawing.blocks.map(({ title, notes }) => [title, ...notes])).toEqual([
    ["entry"],
    ["loop", "warning: here"],
    ["nowhere", "no such block"],
  ]);
  expect([places.map((place) => place?.line), current]).toEqual([[5, 7, undefined], 1]);
  expect(drawing.blocks[0].y).toBeLessThan(drawing.blocks[1].y);
  expect(
    drawing.edges.flatMap(({ points }) => points).every(({ x, y }) => x >= 0 && y >= 0 && x <= drawing.width),
  ).toBe(true);
});

test("of a huge function, the blocks around the cursor are drawn", () => {
  const blocks = Array.from({ length: 5000 }, (_, index) => `b${index}: br label %b${index + 1}\n`);
  const { drawing, current, isPartial, blockCount } = graphOn(
    `define void @f() {\n${blocks.join("")}b5000: ret void\n}`,
    3001,
  );
  expect([drawing.blocks.length, drawing.blocks[current].title, isPartial, blockCount]).toEqual([
    80,
    "b3000",
    true,
    5001,
  ]);
});

const fragmentOn = (text, line) =>
  graphAt(new Snapshot(text, undefined), { position: { line, character: 0 }, marks: [], fragment: true });

const blocks = `head:
  br i1 %c, label %body, label %exit
body:
  br label %head
side:
  br label %body
`;

test.each([
  ["bare blocks", `(gdb) p L->dump()\n${blocks}`, "fragment"],
  ["a function with a gap", `define void @f(i1 %c) {\n${blocks}...\n}\n`, "@f"],
])("%s in a fragment: no block is called missing or unreachable", (_, text, title) => {
  const answer = fragmentOn(text, 4);
  expect(answer).toMatchObject({ title, isExcerpt: true, current: 1 });
  expect(answer.drawing.blocks.map(({ title, state, notes }) => [title, state, ...notes])).toEqual([
    ["head", "plain"],
    ["body", "plain"],
    ["side", "plain"],
    ["exit", "plain", "not in the fragment"],
  ]);
  expect(answer.places.map((place) => place?.line)).toEqual([1, 3, 5, undefined]);
});

test("a whole function in a fragment is drawn as in a module", () => {
  expect(fragmentOn(two, 8)).toEqual(graphOn(two, 8));
});
