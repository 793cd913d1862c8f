import { expect, test } from "vitest";
import { check, fix, format, LimitError, listRules } from "./index.js";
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

test("a report counts the fixes that were applied", () => {
  expect(JSON.parse(format([fix(latePhi), fix(latePhi)], { format: "json" })).summary.fixed).toBe(2);
});

test("a module past a limit throws a LimitError, by class and by name", () => {
  const tooDeep = () => check("[".repeat(2000));
  expect(tooDeep).toThrow(LimitError);
  expect(tooDeep).toThrow(expect.objectContaining({ name: "LimitError" }));
});

test("a group's name sets or suppresses all its rules, and a rule's own id wins", () => {
  const found = (source, rules) =>
    check(source, { rules }).diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);
  expect(found(latePhi, { structure: "off" })).toEqual([]);
  expect(found(latePhi, { "phi-first": "warn", structure: "off" })).toEqual(["warning phi-first"]);
  expect(found(`; irsem-disable-file structure\n${latePhi}`)).toEqual([]);
  expect(found(`; irsem-disable-file suspicious\n${latePhi}`)).toEqual([
    "warning unused-suppression",
    "error phi-first",
  ]);
  expect(found(`; irsem-disable-file hygiene\n${validModule}`)).toEqual([]);
});

test.each(["x".repeat(5000), `"${"é ".repeat(5000)}"`])("a very long name loses its middle: %#", (name) => {
  const [{ message }] = check(`@alias = global ptr @${name}`).diagnostics;
  expect(message).toMatch(/^`@.{70}….{30}` is not defined$/);
});

test.each([false, true])("a fix that would not be kept is not offered, with `lit` set to %s", (lit) => {
  const cutShort = Buffer.from(`\ufeff; RUN: llvm-as %s\n${latePhi} `, "utf16le").subarray(0, -1);
  const { fix: offer, notes } = check(cutShort, { lit }).diagnostics.find(({ rule }) => rule === "phi-first");
  expect([offer, notes]).toEqual([undefined, [expect.stringContaining("would be lost")]]);
});

test("every rule is listed with its page", () => {
  expect(listRules()).toContainEqual(expect.objectContaining({ id: "phi-first", group: "structure", level: "error" }));
  for (const { page } of listRules()) expect(page).toContain("## Why");
});

test.each([
  [() => check(undefined), "a string or a Uint8Array"],
  [() => check("", { llvmVersion: 13 }), "from 14 to "],
  [() => fix("", { rules: { "phi-frist": "off" } }), "did you mean `phi-first`?"],
  [() => check("", { rules: { syntax: "warning" } }), "did you mean `warn`?"],
  [() => check("", { version: 14 }), "did you mean `llvmVersion`?"],
  [() => check("", "a.ll"), "the options are an object"],
  [() => fix("", null), "the options are an object"],
  [() => fix("", { unsafe: "no" }), "`unsafe` is a boolean"],
  [() => check("", { rules: new Map([["syntax", "off"]]) }), "`rules` is an object"],
  [() => check(new Uint16Array(1)), "a string or a Uint8Array"],
  [() => format([], "json"), "the options are an object"],
  [() => format(check(latePhi).diagnostics), "what `check` or `fix` returned"],
  [() => format([], { format: "xml" }), "the formats are"],
])("a wrong argument throws: %#", (call, message) => {
  expect(call).toThrow(message);
});
