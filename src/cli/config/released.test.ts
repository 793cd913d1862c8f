// What the first release showed its users, which has to keep its meaning. These texts are never brought up to date.
import { expect, test } from "vitest";
import { check } from "../../index.js";
import { Project } from "../../testing/project.js";
import { SettingsResolver } from "./resolver.js";

/** The settings of each path, or `ignored`. */
function readerOf(config) {
  const project = new Project({ ".irsemrc": config });
  const resolver = new SettingsResolver({ config: undefined, flags: {} }, project.root);
  return (name) => (resolver.exclusionOf(project.path(name)) ? "ignored" : resolver.settingsFor(project.path(name)));
}

test("the example file", () => {
  const read = readerOf(`// Copy this file to .irsemrc. It is JSON with comments, and every key is optional.
    {
      "$schema": "./node_modules/irsem/dist/irsemrc.schema.json",
      "version": 1,
      "llvmVersion": 22,
      "rules": {
        "unused-suppression": "error"
      },
      "ignore": ["build/", "!build/runtime.ll", "*lexer.ll"],
      // Other settings for some files. Later ones win.
      "overrides": [
        { "files": ["legacy/**"], "llvmVersion": 15 },
        { "files": ["test/invalid/*.ll"], "rules": { "dominance": "off" } }
      ]
    }`);
  const usual = { llvmVersion: 22, rules: { "unused-suppression": "error" } };
  expect(["src/a.ll", "build/runtime.ll", "test/invalid/x/a.ll"].map(read)).toEqual([usual, usual, usual]);
  expect(["build/a.ll", "src/lexer.ll"].map(read)).toEqual(["ignored", "ignored"]);
  expect(read("legacy/x/a.ll")).toEqual({ ...usual, llvmVersion: 15 });
  expect(read("test/invalid/a.ll").rules).toEqual({ ...usual.rules, dominance: "off" });
});

test("the configuration of the docs", () => {
  const read = readerOf(`{
    "version": 1,
    "llvmVersion": 19,
    "rules": { "alloca-in-loop": "error", "unused-value": "warn" },
    "ignore": ["build/", "*lexer.ll"],
    "overrides": [{ "files": ["legacy/**"], "llvmVersion": 14 }]
  }`);
  expect(read("a.ll")).toEqual({ llvmVersion: 19, rules: { "alloca-in-loop": "error", "unused-value": "warn" } });
  expect([read("legacy/a.ll").llvmVersion, read("x/build/a.ll")]).toEqual([14, "ignored"]);
});

test.each([
  [["*.gen.ll"], "x/y/a.gen.ll", "a.ll"],
  [["build/"], "x/build/y/a.ll", "x/a.ll"],
  [["/build"], "build/y/a.ll", "x/build/a.ll"],
  [["src/*.ll"], "src/a.ll", "src/x/a.ll"],
  [["src/**/{a,b}.ll"], "src/x/y/b.ll", "src/c.ll"],
  [["build/", "!build/keep.ll"], "build/a.ll", "build/keep.ll"],
])("the globs %j of the docs", (ignore, matching, other) => {
  expect([matching, other].map(readerOf(JSON.stringify({ ignore })))).toEqual(["ignored", { rules: {} }]);
});

test("the suppression comments of the docs", () => {
  const source = `; irsem-disable-file oversized-shift

    define i32 @trap(i32 %value) {
      ; irsem-disable-next-line null-dereference -- this test must crash
      store i32 1, ptr null
      %wide = shl i32 %value, 32
      %none = sdiv i32 %wide, 0 ; irsem-disable-line division-by-zero
      ret i32 %none
    }`;
  expect(check(source).diagnostics).toEqual([]);
});
