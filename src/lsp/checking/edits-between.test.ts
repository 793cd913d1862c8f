import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../tests/cursor.js";
import { editsBetween } from "./edits-between.js";

test("the edits turn one text into the other", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "b", "🙂", "\n", "\r\n", "\r") });
  const holds = (before: string, after: string) => applyEdits(before, editsBetween(before, after)) === after;
  fc.assert(fc.property(text, text, holds), { seed: 1, numRuns: 500 });
  expect(holds("a\n".repeat(1100), "b\n".repeat(1100))).toBe(true);
});

test("lines that stay are not touched", () => {
  const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
  expect(editsBetween("a\nb\nc\n", "a\nx\nc\n")).toEqual([{ range, newText: "x\n" }]);
});
