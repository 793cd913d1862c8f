import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, defineRule, fix, format, listRules, testRules } from "../index.js";
import { projectRoot } from "../testing/examples.js";
import { latePhi } from "../testing/modules.js";
import { Project } from "../testing/project.js";

const exampleFolder = `${projectRoot}docs/examples/plugin/`;
const house = (await import(`${exampleFolder}house-rules.mjs`)).default;
const variadic = "declare void @log(...)\n";
const flagged = "define i32 @f(i32 %n) {\n  %é = add nsw i32 %n, 1 ; kept\n  ret i32 %n\n}\n".replace("%é", '%"é"');
const pluginOf = (rule) => ({ name: "own", rules: [defineRule({ id: "rule", summary: "it holds", ...rule })] });
const rulesOf = (source, options) =>
  check(source, options).diagnostics.map(({ severity, rule }) => `${severity} ${rule}`);

describe("in the library", () => {
  const plugins = [house];

  test("the example plugin passes its own tests", () => {
    expect(() => testRules(readFileSync(`${exampleFolder}house-rules.ll`, "utf8"), { plugins })).not.toThrow();
  });

  test("the tester names what is missing and what is unexpected, by its line in the whole text", () => {
    const source = `@a = global i8 0 ; warning[house/no-varargs]\n; --- next\n${variadic}`;
    expect(() => testRules(source, { plugins })).toThrow(
      /line 1: missing warning\[house\/no-varargs\]\nline 3: unexpected warning\[house\/no-varargs\]: `@log` is variadic/,
    );
  });

  test("levels, groups, options and suppressions", () => {
    expect(rulesOf(variadic, { plugins, rules: { "house/no-varargs": "error" } })).toEqual(["error house/no-varargs"]);
    expect(rulesOf(variadic, { plugins, rules: { house: "off" } })).toEqual([]);
    expect(rulesOf(`; irsem-disable-file house/no-varargs\n${variadic}`, { plugins })).toEqual([]);
    const ruleOptions = { "house/only-known-instructions": { opcodes: ["add"] } };
    expect(rulesOf(flagged, { plugins, ruleOptions })).toContain("error house/only-known-instructions");
  });

  test("rules run only on a module without errors, and keep no built-in fix from mending one", () => {
    const always = pluginOf({ level: "error", module: (module, { report }) => report({ at: module, message: "no" }) });
    expect(rulesOf(latePhi, { plugins: [always] })).toEqual(["error phi-first"]);
    expect(fix(latePhi, { plugins: [always] })).toMatchObject({ fixed: 1, diagnostics: [{ rule: "own/rule" }] });
  });

  test("a fix is applied, unless LLVM would reject the result", () => {
    expect(fix(flagged, { plugins }).output).toBe(flagged.replace(" nsw", ""));
    const removing = pluginOf({
      instruction(at, { report }) {
        report({ at, message: "remove it", fix: { description: "remove it", safe: true, edits: [{ remove: at }] } });
      },
    });
    const source = "define void @f() {\n  %a = add i8 1, 1\n  ret void\n}\n";
    expect(fix(source, { plugins: [removing] }).output).toBe("define void @f() {\n  ret void\n}\n");
  });

  test("pages reach the list of rules and SARIF", () => {
    expect(listRules({ plugins }).find(({ id }) => id === "house/only-known-instructions")).toMatchObject({
      group: "house",
      page: expect.stringMatching(/^# house\/only-known-instructions\n\nReports/),
    });
    const [run] = JSON.parse(format(check(variadic, { plugins }), { format: "sarif", plugins })).runs;
    expect(run.tool.driver.rules[run.results[0].ruleIndex].id).toBe("house/no-varargs");
  });

  test.each([
    [{ plugins: [{ rules: [] }] }, "needs a `name`"],
    [{ plugins: [{ name: "types", rules: [] }] }, "is taken"],
    [{ plugins: [house, house] }, "is taken"],
    [{ plugins: [pluginOf({ instructions() {} })] }, "did you mean `instruction`?"],
    [{ plugins: [pluginOf({})] }, "has no hook"],
    [{ plugins, ruleOptions: { "house/no-varargs": {} } }, "has no options"],
    [{ plugins, ruleOptions: { "house/only-known-instructions": { opcode: [] } } }, "did you mean `opcodes`?"],
    [{ plugins, ruleOptions: { "house/only-known-instructions": { opcodes: "add" } } }, "is a list"],
    [{ rules: { "house/no-varargs": "off" } }, "there is no rule"],
  ])("a wrong plugin or option is refused: %#", (options, message) => {
    expect(() => check(variadic, options)).toThrow(message);
  });

  test.each([
    [(_, { report }) => report({ message: "nowhere" }), "not a part of the module's text"],
    [(at, { report }) => report({ at }), "`message`"],
    [async () => undefined, "cannot be `async`"],
  ])("a wrong hook is the plugin's fault: %#", (hook, message) => {
    const [found] = check(variadic, { plugins: [pluginOf({ function: hook })] }).diagnostics;
    expect(found).toMatchObject({ rule: "internal", message: expect.stringContaining(message) });
  });
});

describe("on the command line", () => {
  const plugin = (hook) =>
    `export default { name: "own", rules: [{ id: "rule", summary: "it holds", options: { limit: 1 }, function${hook} }] };`;
  const reporting = plugin("(at, { report, options }) { report({ at, message: `limit ${options.limit}` }); }");
  const projectWith = (code, config = {}, more = {}) =>
    new Project({
      "own.mjs": code,
      ".irsemrc": JSON.stringify({ plugins: ["./own.mjs"], ...config }),
      "a.ll": variadic,
      ...more,
    });

  test("no code runs without the flag", () => {
    const project = projectWith(`console.log("it ran"); ${reporting}`, { rules: { "own/rule": "error" } });
    for (const command of ["check", "cfg a.ll", "settings a.ll"]) {
      const { code, out, err } = project.run(command);
      expect([code, out]).toEqual([2, ""]);
      expect(err).toContain("--allow-plugins");
      expect(err).not.toContain("there is no rule");
    }
    expect(project.run("rules").out).not.toContain("it ran");
  });

  test("levels and options come from the configuration, its overrides and the flags", () => {
    const overrides = [{ files: ["b.ll"], ruleOptions: { "own/rule": { limit: 3 } } }];
    const project = projectWith(reporting, { rules: { own: "error" }, overrides }, { "b.ll": variadic });
    expect(project.run("check --allow-plugins -f compact")).toMatchObject({
      code: 1,
      out: expect.stringMatching(/a\.ll.*limit 1[^]*b\.ll.*limit 3/),
    });
    expect(project.run("check --allow-plugins --rule own/rule=warn").code).toBe(0);
    expect(project.run("check --allow-plugins --rule own/rul=warn")).toMatchObject({
      code: 2,
      err: expect.stringContaining("did you mean `own/rule`?"),
    });
    expect(project.run("settings b.ll --allow-plugins").out).toMatch(/own\/rule\.limit +3 +from \.irsemrc, override 1/);
  });

  test("an extended file's plugin counts, and may be CommonJS", () => {
    const project = new Project({
      "base/own.cjs": reporting.replace("export default", "module.exports ="),
      "base/shared.json": '{ "plugins": ["./own.cjs"] }',
      ".irsemrc": '{ "rules": { "own/rule": "error" }, "extends": "./base/shared.json" }',
      "a.ll": variadic,
    });
    expect(project.findings("--allow-plugins")).toEqual({ "a.ll": ["error own/rule"] });
  });

  test("two plugins run side by side", () => {
    const more = { "other.mjs": reporting.replace('"own"', '"other"') };
    const project = projectWith(reporting, { plugins: ["./own.mjs", "./other.mjs"] }, more);
    expect(project.findings("--allow-plugins")).toEqual({ "a.ll": ["warning other/rule", "warning own/rule"] });
  });

  test("its rules are listed, explained and described in SARIF", () => {
    const project = projectWith(reporting);
    expect(project.run("rules --allow-plugins").out).toContain("own/rule");
    expect(project.run("explain own/rule --allow-plugins").out).toContain("it holds");
    expect(project.run("explain own/rule").err).toContain("--allow-plugins");
    const [run] = JSON.parse(project.run("check --allow-plugins -f sarif").out).runs;
    expect(run.tool.driver.rules[run.results[0].ruleIndex].id).toBe("own/rule");
  });

  test.each([
    ["a syntax error", "export default {", "the plugin `own.mjs` cannot be loaded"],
    ["no plugin", "export const rules = 1;", "a plugin is an object"],
    ["an await", `await 1; ${reporting}`, "`await`"],
    ["a rule that throws", plugin('() { throw new Error("oops"); }'), "the rule `own/rule` failed: oops"],
  ])("%s is named, with exit code 2", (_, code, message) => {
    const run = projectWith(code).run("check --allow-plugins");
    expect([run.code, run.out + run.err]).toEqual([2, expect.stringContaining(message)]);
  });

  test("every thread runs it, and what it prints stays out of the report", () => {
    const large = `${variadic};${" ".repeat(2 ** 24)}\n`;
    const noisy = `console.log("loaded"); ${reporting.replace("{ report({", '{ console.log("hook"); report({')}`;
    const project = projectWith(noisy, {}, { "a.ll": large, "b.ll": large, "c.ll": large });
    expect(Object.values(project.findings("--allow-plugins", "--jobs", "3"))).toEqual(
      Array(3).fill(["warning own/rule"]),
    );
  });
});
