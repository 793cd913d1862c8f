import { readFileSync } from "node:fs";
import Ajv from "ajv";
import { parse } from "jsonc-parser";
import { expect, test } from "vitest";
import { builtInRules } from "../../../rules/index.js";
import { paletteOf } from "../../report/palette.js";
import { projectRoot } from "../../testing/examples.js";
import { latePhi } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";
import { parseConfig } from "./parse.js";
import { SettingsResolver } from "./resolver.js";
import { configProperties, overrideProperties } from "./schema.js";

const references = { addBase: () => undefined, addPlugin: () => undefined, ruleSet: builtInRules };

const examplePath = `${projectRoot}.irsemrc.example`;
const meetsSchema = new Ajv().compile(JSON.parse(readFileSync(`${projectRoot}dist/irsemrc.schema.json`, "utf8")));

function complaint(text) {
  try {
    parseConfig(".irsemrc", Buffer.from(text), references);
  } catch (error) {
    return error.draw(paletteOf(false));
  }
}

test("the example shows every key, meets the schema, and does what it says", () => {
  const example = parse(readFileSync(examplePath, "utf8"));
  expect(Object.keys(example)).toEqual(Object.keys(configProperties));
  expect(new Set(example.overrides.flatMap(Object.keys))).toEqual(new Set(Object.keys(overrideProperties)));
  expect(meetsSchema(example)).toBe(true);
  const resolver = new SettingsResolver({ config: examplePath, flags: {} });
  const settingsFor = (path) => resolver.settingsFor(projectRoot + path);
  const isIgnored = (path) => resolver.exclusionOf(projectRoot + path) !== undefined;
  expect(settingsFor("src/a.ll")).toEqual({
    llvmVersion: 22,
    rules: example.rules,
    ruleOptions: {},
    lit: false,
    link: false,
    plugins: [],
  });
  expect(settingsFor("legacy/a.ll").llvmVersion).toBe(15);
  expect(settingsFor("test/a.ll")).toMatchObject({ lit: true, rules: { "division-by-zero": "off" } });
  expect(["build/a.ll", "src/lexer.ll", "build/runtime.ll"].map(isIgnored)).toEqual([true, true, false]);
});

test.each([
  ['{ "rule": {} }', "1:3", "did you mean `rules`?"],
  ['/* é */ { "rules": { "phi-frist": "off" } }', "1:22", "did you mean `phi-first`?"],
  ['{\r\n"rules": { "syntax": "warning" } }', "2:22", "did you mean `warn`?"],
  ['{ "rules": { "internal": "off" } }', "1:14", "always an error"],
  ['{ "rules": [] }', "1:12", "expected an object"],
  ['{ "llvmVersion": "15" }', "1:18", "did you mean `15`?"],
  ['{ "ignore": "build" }', "1:13", "expected a list of globs"],
  ['{ "ignore": [""] }', "1:14", "expected a glob"],
  ['{ "overrides": [{}] }', "1:17", "has no `files`"],
  ['{ "overrides": [{ "files": [], "ignore": [] }] }', "1:32", "the keys are `files`"],
  ['{ "__proto__": {} }', "1:3", "is not a setting"],
  ['{ "version": 2, "new": 1 }', "1:14", "update irsem"],
  ['{ "version": 15 }', "1:14", "`llvmVersion`"],
  ['{ "llvmVersion": "22-15" }', "1:18", "did you mean `15-22`?"],
  ['{ "lit": "yes" }', "1:10", "expected `true` or `false`"],
  ['{ "extends": [1] }', "1:15", "expected the path of a file"],
  ['{ "rules": { "suspicous": "off" } }', "1:14", "did you mean `suspicious`?"],
  ["[]", "1:1", "expected an object"],
])("%s is refused, by the schema too", (text, position, message) => {
  expect(complaint(text).match(/--> .*/g)).toEqual([`--> .irsemrc:${position}`]);
  expect(complaint(text)).toContain(message);
  expect(meetsSchema(JSON.parse(text.replace("/* é */", "")))).toBe(false);
});

test("a range of versions is taken from the file, the flag and the schema", () => {
  const config = { llvmVersion: "19-22" };
  const project = new Project({ "a.ll": "/* since LLVM 20 */", "range.json": JSON.stringify(config) });
  const flags = ["--config range.json", "--llvm-version 19-22", "--llvm-version 21-22", "--llvm-version 19-99"];
  expect(flags.map((flag) => project.run(`check ${flag}`).code)).toEqual([1, 1, 0, 2]);
  expect(meetsSchema(config)).toBe(true);
});

test("broken JSON and a repeated key are refused", () => {
  expect(complaint('{ "ignore": [] "rules": {} }')).toMatch(/comma expected\n.*:1:16/);
  expect(complaint('{ "ignore": [], "ignore": [] }')).toContain("`ignore` is set twice");
});

test("an empty file, trailing commas, a byte-order mark and UTF-16 are read", () => {
  const text = '\ufeff// old\n{ "llvmVersion": 15, }';
  for (const encoding of ["utf8", "utf16le"])
    expect(parseConfig("", Buffer.from(text, encoding), references).llvmVersion).toBe(15);
  expect(parseConfig("", Buffer.from(""), references)).toEqual({ ignore: [], overrides: [] });
});

test("each file gets its nearest configuration, then the overrides, then the flags", () => {
  const project = new Project({
    ".irsemrc":
      '{ "rules": { "phi-first": "warn" }, "overrides": [{ "files": ["old"], "rules": { "phi-first": "off" } }] }',
    "own/.irsemrc": "{}",
    ...Object.fromEntries(["deep/er/a.ll", "old/a.ll", "own/a.ll"].map((name) => [name, latePhi])),
  });
  const [error, warning] = [["error phi-first"], ["warning phi-first"]];
  const levels = (...args) => Object.values(project.findings(...args));
  expect(levels()).toEqual([warning, [], error]);
  expect(levels("--no-config")).toEqual([error, error, error]);
  expect(levels("--config", ".irsemrc")).toEqual([warning, [], warning]);
  expect(levels("--config", "own/.irsemrc", "--rule", "phi-first=warn")).toEqual([warning, warning, warning]);
  expect(project.run("check a.ll", { cwd: project.path("deep/er") }).code).toBe(0);
});

test("ignored files are left out even when named, as pre-commit names them", () => {
  const project = new Project({
    "ci/.irsemrc": '{ "ignore": ["lexer.ll"] }',
    "ci/lexer.ll": "%%\n",
    "lexer.ll": "%%\n",
  });
  expect(project.run("check ci/lexer.ll")).toMatchObject({
    code: 0,
    err: expect.stringContaining("ignores every file"),
  });
  expect(project.checked("--config", "ci/.irsemrc")).toEqual([]);
});

test("a wrong or missing configuration exits 2 before any report", () => {
  const project = new Project({ "a.ll": latePhi, "z/.irsemrc": '{ "rule": {} }', "z/a.ll": latePhi });
  expect(project.run("check")).toEqual({ code: 2, out: "", err: expect.stringContaining("--> z/.irsemrc:1:3") });
  expect(project.run("check --config none")).toEqual({
    code: 2,
    out: "",
    err: expect.stringContaining("cannot read `none`"),
  });
});
