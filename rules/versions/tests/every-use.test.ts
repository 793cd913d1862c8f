import { expect, test } from "vitest";
import { check, format } from "../../../src/index.js";

const checked = (comments = []) =>
  check(
    [
      "define i32 @f(i32 %x) {",
      ...["%a", "%b", "%c"].map((name, index) => `  ${name} = or disjoint i32 %x, 1 ${comments[index] ?? ""}`),
      "  ret i32 %a",
      "}",
    ].join("\n"),
    { llvmVersion: 16 },
  );
const linesOf = ({ diagnostics }) => diagnostics.map(({ span }) => span.start.line);
const suppression = "; irsem-disable-line unsupported-keyword";

test("every use of a keyword is a finding, and the text report folds them", () => {
  expect(linesOf(checked())).toEqual([2, 3, 4]);
  expect(format([checked()])).toContain("2 more like this, on lines 3 and 4");
});

test("the edits for all uses are listed once", () => {
  expect(checked().diagnostics.map(({ fix }) => fix.edits.length)).toEqual([3, 0, 0]);
});

test("a comment on the first use hides them all, and one on a later use only that", () => {
  expect(linesOf(checked([suppression]))).toEqual([]);
  expect(linesOf(checked(["", suppression]))).toEqual([2, 4]);
});
