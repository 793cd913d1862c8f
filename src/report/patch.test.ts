import { applyPatch } from "diff";
import fc from "fast-check";
import { expect, test } from "vitest";
import { patchHeader, patchHunks } from "./patch.js";

const unifiedDiff = (path, before, after) => [...patchHeader(path), ...patchHunks(before, after)];

const patchOf = (before, after, path = "a.ll") =>
  [...unifiedDiff(path, Buffer.from(before), Buffer.from(after))].join("");

test("a patch turns the old text into the new", () => {
  const line = fc.constantFrom("a\n", "b\n", "-\n", "\n", "same\n".repeat(8));
  const text = fc
    .tuple(fc.array(line, { minLength: 1 }), fc.constantFrom("", "end"))
    .map(([lines, end]) => lines.join("") + end);
  fc.assert(
    fc.property(text, text, (before, after) => applyPatch(before, patchOf(before, after)) === after),
    { seed: 1, numRuns: 300 },
  );
});

test("each hunk says where it is in both files", () => {
  const same = "same\n".repeat(10);
  expect(patchOf(`a\n${same}b\n${same}c\n`, `a\n1\n2\n${same}${same}d\n`).match(/^@@.*/gm)).toEqual([
    "@@ -1,4 +1,6 @@",
    "@@ -9,7 +11,6 @@",
    "@@ -20,4 +21,4 @@",
  ]);
});

test("a change to thousands of lines still gives a right patch", () => {
  const numbered = (amount, from) =>
    Array.from({ length: amount }, (_, index) => `%${index + from} = x${index}\n`).join("");
  const [before, after] = [numbered(3000, 1), numbered(3001, 0)];
  expect(applyPatch(before, patchOf(before, after))).toBe(after);
});

test("file names are quoted as git quotes them", () => {
  expect(patchOf("a\n", "b\n", "é\n.ll")).toContain('--- "a/\\303\\251\\012.ll"\n');
});
