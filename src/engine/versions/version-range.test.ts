import { expect, test } from "vitest";
import { check, fix } from "../../index.js";

const tooNewAndTooOld = `@g = global i32 0
define i64 @f(i32 %a) {
  %d = or disjoint i32 %a, 1
  ret i64 mul (i64 ptrtoint (ptr @g to i64), i64 3)
}
`;

const found = (source, llvmVersion) =>
  check(source, { llvmVersion }).diagnostics.map(({ rule, notes }) => [rule, ...notes]);

test("a finding appears once, and names the versions that have it", () => {
  expect(found(tooNewAndTooOld, "15-22")).toEqual([
    ["unsupported-keyword", "found under LLVM 15 to 17, and not under LLVM 18 to 22"],
    ["removed-expression", "found under LLVM 21 and 22, and not under LLVM 15 to 20"],
  ]);
  expect(found(tooNewAndTooOld, "18-20")).toEqual([]);
  expect(found("@g = global i32 @h", "19-22")[0]).toContain("found under LLVM 19 to 22");
});

test("a fix makes the file suit every version of the range", () => {
  const { output } = fix(tooNewAndTooOld, { llvmVersion: "15-22" });
  for (let version = 15; version <= 22; version++) expect(found(output, version)).toEqual([]);
});

test.each(["22-15", "13-22", "15-", "15"])("%j is no range", (llvmVersion) => {
  expect(() => check("", { llvmVersion })).toThrow("the LLVM version is");
});
