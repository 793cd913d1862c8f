import { describe, expect, test } from "vitest";
import { mutate, mutators, Original } from "./mutators.js";
import { Random } from "./random.js";
import { wordsOf } from "./words.js";

const text = `; a comment with i32 %x and 99
@text = constant [9 x i8] c"i32 %x 99"
@count = internal global i32 7

define i32 @pick(i32 noundef %x, ptr %at) nounwind {
entry:
  %small = icmp slt i32 %x, 10
  br i1 %small, label %read, label %done, !prof !0
read:
  %old = load volatile i32, ptr @count, !range !1
  %sum = add nsw i32 %old, %x
  ret i32 %sum
done:
  ret i32 0
}

!0 = !{!"branch_weights", i32 1, i32 2}
!1 = !{i32 0, i32 5}
`;
const original = new Original(text);
const seeds = Array.from({ length: 40 }, (_, seed) => String(seed));
const mutantsOf = (kind) => seeds.map((seed) => mutators[kind](original, new Random(seed)));

/** The words that differ, once the common start and end are taken off. */
function difference(mutant) {
  const [before, after] = [text, mutant].map((source) => wordsOf(source).map((word) => word.text));
  while (before.length > 0 && before[0] === after[0]) [before, after].forEach((list) => list.shift());
  while (before.length > 0 && before.at(-1) === after.at(-1)) [before, after].forEach((list) => list.pop());
  return { before, after };
}

describe("lines", () => {
  const sortedLines = (source) => source.split("\n").sort();

  test("moving one keeps them all", () => {
    const mutants = mutantsOf("move-line");
    for (const mutant of mutants) expect(sortedLines(mutant)).toEqual(sortedLines(text));
    expect(new Set(mutants).size).toBeGreaterThan(20);
  });

  test.each([
    ["drop-line", -1],
    ["double-line", 1],
  ])("%s changes their number by %i, and spares comments", (kind, change) => {
    for (const mutant of mutantsOf(kind)) {
      expect(mutant.split("\n").length).toBe(original.lines.length + change);
      expect(mutant.match(/^;/gm)).toHaveLength(1);
    }
  });
});

test.each([
  ["type", /^(i\d+|ptr|)$/],
  ["operand", /^[%@]\w+$/],
  ["label", /^%(read|done)$/],
  ["number", /^\d+$/],
  ["flag", /^(nsw|volatile|)$/],
  ["attribute", /^(noundef|nounwind|)$/],
  ["metadata-reference", /^!\d$/],
  ["metadata-word", /^!(prof|range)$/],
  ["keyword", /^(add|slt|internal|global|constant)$/],
])("%s changes one word of its sort, and no comment or string", (kind, sort) => {
  for (const mutant of mutantsOf(kind)) {
    expect(mutant).not.toBe(text);
    expect(difference(mutant).before.join(" ")).toMatch(sort);
    expect(mutant).toContain("; a comment with i32 %x and 99\n");
    expect(mutant).toContain('c"i32 %x 99"');
  }
});

test("a seed always gives the same mutant, and seeds together give every kind", () => {
  const all = () => Array.from({ length: 100 }, (_, seed) => mutate(original, new Random(String(seed))));
  expect(all()).toEqual(all());
  expect(new Set(all().map(({ kind }) => kind))).toEqual(new Set(Object.keys(mutators)));
});

test("a module without code has no mutant", () => {
  expect(mutate(new Original("; nothing\n"), new Random("1"))).toBeUndefined();
});
