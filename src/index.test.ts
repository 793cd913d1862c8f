import { expect, test } from "vitest";
import { check, fix, format, listRules } from "./index.js";
import { latePhi, latePhiFixed, validModule } from "./testing/modules.js";

test("a string and a view into a larger buffer give the same diagnostics", () => {
  const view = new TextEncoder().encode(`junk${latePhi}`).subarray(4);
  expect(check(view).diagnostics).toEqual(check(latePhi).diagnostics);
  expect(check(view).diagnostics).toMatchObject([{ rule: "phi-first", severity: "error" }]);
});

test("the version of LLVM is an option", () => {
  const blockComment = "/* since LLVM 20 */";
  expect(check(blockComment).diagnostics).toEqual([]);
  expect(check(blockComment, { llvmVersion: 14 }).diagnostics).not.toEqual([]);
});

test("fix returns what it was given, a string or bytes", () => {
  expect(fix(latePhi)).toMatchObject({ output: latePhiFixed, fixed: 1, diagnostics: [] });
  expect(fix(Buffer.from(latePhi)).output).toEqual(Buffer.from(latePhiFixed));
  expect(fix(latePhiFixed)).toMatchObject({ output: latePhiFixed, fixed: 0 });
});

test("the edits of a diagnostic, made by line and column, give the fixed text", () => {
  const withComment = (text) => text.replace("%entry ]", "%entry ] ; é😀");
  const source = withComment(latePhi);
  const offset = ({ line, column }) => source.split(/(?<=\n)/, line - 1).join("").length + column - 1;
  const edited = check(source).diagnostics[0].fix.edits.reduceRight(
    (text, edit) => text.slice(0, offset(edit.span.start)) + edit.text + text.slice(offset(edit.span.end)),
    source,
  );
  expect(edited).toBe(withComment(latePhiFixed));
});

test("an edit that is not UTF-8 is left out of a diagnostic, and still made by fix", () => {
  const latin1 = (text) => Buffer.from(text.replace("%entry ]", "%entry ] ; é").replace(", 2", ", 2 ; è"), "latin1");
  expect(check(latin1(latePhi)).diagnostics[0].fix.edits).toEqual([]);
  expect(fix(latin1(latePhi)).output).toEqual(latin1(latePhiFixed));
});

test("several results make one report", () => {
  const results = [check(validModule, { path: "a.ll" }), check(latePhi, { path: "b.ll" })];
  expect(JSON.parse(format(results, { format: "json" })).summary).toMatchObject({ files: 2, errors: 1, warnings: 0 });
});

test("every rule is listed with its page", () => {
  expect(listRules()).toContainEqual(expect.objectContaining({ id: "phi-first", group: "structure", level: "error" }));
  for (const { page } of listRules()) expect(page).toContain("## Why");
});

test.each([
  [() => check(undefined), "a string or a Uint8Array"],
  [() => check("", { llvmVersion: 13 }), "from 14 to 22"],
  [() => fix("", { rules: { "phi-frist": "off" } }), "did you mean `phi-first`?"],
  [() => check("", { rules: { syntax: "warning" } }), "did you mean `warn`?"],
  [() => format([], { format: "xml" }), "the formats are"],
])("a wrong argument throws: %#", (call, message) => {
  expect(call).toThrow(message);
});
