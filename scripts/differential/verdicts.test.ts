import { expect, test } from "vitest";
import { askLlvm, canJudge, readVerdict } from "./ask-llvm.js";
import { blanked, compare, Tally } from "./tally.js";

const valid = { kind: "valid", line: 0, message: "" };
const invalid = { kind: "invalid", line: 7, message: "bad name '%x'" };
const clean = { kind: "checked", errors: [] };
const errorAt = (line) => ({
  kind: "checked",
  errors: [{ rule: "dominance", severity: "error", message: "no", span: { start: { line }, end: { line } } }],
});

test.each([
  [0, "", valid],
  [0, "bad scope\nwarning: ignoring invalid debug info in a.ll\n", { kind: "invalid-debug", message: "bad scope" }],
  [1, "llvm-as: a.ll:7:3: error: bad name '%x'\n", invalid],
  [1, "llvm-as: it does not verify\nbad phi\n", { kind: "invalid", line: 0, message: "bad phi" }],
  [undefined, "bad phi\nBroken module found\n", { kind: "invalid", message: "bad phi" }],
  [undefined, "Stack dump:\n", { kind: "unknown" }],
])("reads status %s with %j", (status, stderr, verdict) => {
  expect(readVerdict({ status, stderr })).toMatchObject(verdict);
});

test.each([
  [valid, clean, undefined],
  [valid, errorAt(1), "false error"],
  [invalid, clean, "missed"],
  [invalid, errorAt(6), undefined],
  [invalid, errorAt(8), "misplaced"],
  [{ ...valid, kind: "unknown" }, errorAt(1), undefined],
  [{ ...valid, kind: "unknown" }, { kind: "hang", message: "" }, "hang"],
])("comparison %#", (llvm, irsem, faultClass) => {
  expect(compare(llvm, irsem, "code\n".repeat(9))?.faultClass).toBe(faultClass);
});

test("blank lines and comments before the line that LLVM names do not misplace an error", () => {
  expect(compare({ ...invalid, line: 4 }, errorAt(1), "code\n\n; comment\ncode")).toBeUndefined();
  expect(compare({ ...invalid, line: 4 }, errorAt(1), "code\ncode\n\ncode")?.faultClass).toBe("misplaced");
});

test("names and numbers do not split a kind", () => {
  expect(blanked("'%a' in @f can't have 12 uses")).toBe("_ in _ can't have N uses");
});

test("a rate counts only the files on which the fault is possible", () => {
  const tally = new Tally("files");
  for (const [llvm, irsem] of [
    [valid, clean],
    [invalid, clean],
    [invalid, errorAt(7)],
  ]) {
    tally.add("a\u001b.ll", llvm, compare(llvm, irsem, "code\n".repeat(9)));
  }
  expect([tally.rate("missed"), tally.rate("false error")]).toEqual([50, 0]);
  expect(tally.format(1)).toContain("missed: 1 of 2 (50.00%)\n       1  bad name _\n            a?.ll: line 7");
});

test("the judge of LLVM 23 is not asked about a summary", () => {
  const summary = '@g = global i8 0\n^0 = module: (path: "a.o", hash: (0, 0, 0, 0, 0))\n';
  expect([canJudge(23, summary), canJudge(22, summary), canJudge(23, "; ^0 = no")]).toEqual([false, true, true]);
});

const settings = { version: 22, jobs: 1, timeout: 30 };

test("an oracle answers for each path", async () => {
  const oracle = `while read path; do printf '%s\\tinvalid\\t3\\tabout %s\\n' "$path" "$path"; done`;
  expect(await askLlvm(["a b.ll", "c.ll"], { ...settings, oracle })).toEqual([
    { kind: "invalid", line: 3, message: "about a b.ll" },
    { kind: "invalid", line: 3, message: "about c.ll" },
  ]);
});

test("an oracle that does not answer fails the run", async () => {
  await expect(askLlvm(["a.ll"], { ...settings, oracle: "echo nonsense" })).rejects.toThrow("no verdict for a.ll");
});
