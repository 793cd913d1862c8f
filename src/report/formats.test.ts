import { randomBytes } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { check, format, listRules } from "../index.js";
import { latePhi, manyErrors } from "../testing/modules.js";
import { formatNames } from "./format-names.js";

const late = check(latePhi, { path: "src/a b,c:é[1].ll" });
const withDiagnostics = (diagnostics) => ({ ...late, diagnostics });
const withMessage = (message) => withDiagnostics([{ ...late.diagnostics[0], message, related: [], help: undefined }]);

test.each(formatNames)("in %s, names, strings and paths stay text", (name) => {
  const attack = "\x1b[2J\x9b\x07\u202e##[error]x ##vso[task.x]\r::error::x";
  const source = `define i32 @f() {\n  ret i32 %"${attack}\\0A::error::y" ; ${attack}\n}`;
  const report = format(check(source, { path: `::error::${attack}\n::error::.ll` }), { format: name });
  expect(report).toContain("undefined-name");
  expect([...report].filter((character) => "\x1b\x9b\x07\u202e\r".includes(character))).toEqual([]);
  expect(report).not.toMatch(/##\w*\[|^\s*::error::/m);
});

test.each(formatNames)("%s takes many errors on one long line", (name) => {
  const report = format(check(manyErrors(20_000, " /* é */")), { format: name });
  expect(report.match(/v\d+` is used/g).length).toBe(name === "text" ? 6 : 20_000);
});

test("JSON has the documented shape, and its escapes keep the text", () => {
  const path = "a\x9b##[b].ll";
  expect(JSON.parse(format({ ...late, path }, { format: "json" }))).toEqual({
    version: 1,
    files: [{ path, diagnostics: late.diagnostics }],
    failures: [],
    summary: { files: 1, errors: 1, warnings: 0, fixed: 0 },
  });
});

test("empty reports are well-formed", () => {
  expect(JSON.parse(format([], { format: "json" })).files).toEqual([]);
  expect(JSON.parse(format([], { format: "gitlab" }))).toEqual([]);
  expect(JSON.parse(format([], { format: "sarif" })).runs[0].results).toEqual([]);
});

test("compact is file:line:column", () => {
  expect(format(withMessage("wrong"), { format: "compact" })).toBe("src/a b,c:é[1].ll:6:3: error: wrong [phi-first]\n");
});

test("a GitHub annotation escapes its data and properties, and has columns only on one line", () => {
  const result = withMessage("`%0A`");
  const file = "file=src/a b%2Cc%3Aé[1].ll";
  expect(format(result, { format: "github" })).toMatch(
    `::error ${file},line=6,col=3,endColumn=10,title=phi-first::src/a b,c:é[1].ll:6:3: \`%250A\`%0Ain \`@next\`\n`,
  );
  const span = { start: { line: 1, column: 2 }, end: { line: 3, column: 4 } };
  const tall = withDiagnostics([{ ...result.diagnostics[0], span, severity: "warning" }]);
  expect(format(tall, { format: "github" })).toContain(`::warning ${file},line=1,endLine=3,title=`);
});

test("a related location in another file keeps its path", () => {
  const [diagnostic] = late.diagnostics;
  const linked = withDiagnostics([{ ...diagnostic, related: [{ ...diagnostic.related[0], path: "lib/é.ll" }] }]);
  const parsed = (name) => JSON.parse(format(linked, { format: name }));
  expect(parsed("json").files[0].diagnostics[0].related[0].path).toBe("lib/é.ll");
  const [{ physicalLocation }] = parsed("sarif").runs[0].results[0].relatedLocations;
  expect(physicalLocation.artifactLocation.uri).toBe("lib/%C3%A9.ll");
  expect(format(linked, { format: "github" })).toContain("%0Alib/é.ll:5: ");
});

test("GitLab's fingerprints differ for repeats, and survive a shift of lines", () => {
  const issues = (source) => JSON.parse(format(check(source, { path: "a.ll" }), { format: "gitlab" }));
  const twice = latePhi + latePhi.replace("@next", "@other");
  const [first, second] = issues(twice);
  expect(first).toMatchObject({
    check_name: "phi-first",
    severity: "critical",
    location: { path: "a.ll", lines: { begin: 6 } },
  });
  expect(first.description.replace("@next", "@other")).toBe(second.description);
  expect(first.fingerprint).not.toBe(second.fingerprint);
  expect(issues(`\n\n${twice}`).map(({ fingerprint }) => fingerprint)).toEqual([first.fingerprint, second.fingerprint]);
});

describe("SARIF", () => {
  const runOf = (result) => JSON.parse(format(result, { format: "sarif" })).runs[0];

  test("only the rules that fired are described", () => {
    const ids = ["syntax", "phi-first", "syntax", "use-after-free"];
    const { tool, results } = runOf(withDiagnostics(ids.map((rule) => ({ ...late.diagnostics[0], rule }))));
    expect(tool.driver.rules).toHaveLength(3);
    expect(results.map(({ ruleIndex }) => tool.driver.rules[ruleIndex].id)).toEqual(ids);
    expect(runOf([]).tool.driver.rules).toEqual([]);
  });

  test("every rule has what GitHub requires", () => {
    const { rules } = runOf(withDiagnostics(listRules().map(({ id }) => ({ ...late.diagnostics[0], rule: id })))).tool
      .driver;
    expect(rules.map(({ id }) => id)).toEqual(listRules().map(({ id }) => id));
    for (const { shortDescription, fullDescription, help } of rules) {
      for (const { text } of [shortDescription, fullDescription]) expect(text).toMatch(/^.{1,1024}$/);
      expect(help.text).toContain("## Why");
    }
  });

  test("a result has its rule, region, linked related location and fix", () => {
    const { tool, results, columnKind } = runOf(late);
    const [{ ruleIndex, level, locations, relatedLocations, message, fixes }] = results;
    expect([tool.driver.rules[ruleIndex].id, level, columnKind]).toEqual(["phi-first", "error", "utf16CodeUnits"]);
    expect(locations[0].physicalLocation).toEqual({
      artifactLocation: { uri: "src/a%20b%2Cc%3A%C3%A9%5B1%5D.ll" },
      region: { startLine: 6, startColumn: 3, endLine: 6, endColumn: 10 },
    });
    expect(message.text).toContain(`[${relatedLocations[0].message.text}](${relatedLocations[0].id})`);
    expect(fixes[0].artifactChanges[0].replacements).toHaveLength(late.diagnostics[0].fix.edits.length);
  });

  test.each([
    ["`{ i32 }` and {0}", "`{{ i32 }}` and {{0}}"],
    ["`[4 x i8]`", "`[4 x i8]`"],
    ["\\[click](1)", "\\\\\\[click\\](1)"],
  ])("%s makes no placeholder or link", (message, text) => {
    expect(runOf(withMessage(message)).results[0].message.text).toBe(text);
  });

  test("past 25,000 results it keeps the errors, and says what it left out", () => {
    const [error] = withMessage("wrong").diagnostics;
    const warnings = Array(25_000).fill({ ...error, severity: "warning", fix: undefined });
    const { results, invocations } = runOf(withDiagnostics([...warnings, error, error]));
    expect([results.length, results.filter(({ level }) => level === "error").length]).toEqual([25_000, 2]);
    expect(invocations[0].toolExecutionNotifications[0].message.text).toContain("leaves out 0 errors and 2 warnings");
  });

  test("it stays under 10 MB gzipped", () => {
    const bulky = Array.from({ length: 11 }, () => withMessage(randomBytes(1e6).toString("base64")).diagnostics[0]);
    const log = format(withDiagnostics(bulky), { format: "sarif" });
    expect(gzipSync(log).length).toBeLessThan(10e6);
    expect(log).toContain("leaves out 6 errors");
  });
});
