import { expect, test } from "vitest";
import { check, fix } from "../index.js";

const noVarargs = {
  id: "no-varargs",
  summary: "s",
  function: (fn, { report }) => fn.valueType.variadic && report({ at: fn, message: "is variadic" }),
};
const plugins = [{ name: "house", rules: [noVarargs] }];
const undefinedName = "define i32 @f() {\n  ret i32 %missing\n}\n";

test.each([
  ["", {}, ["undefined-name"]],
  ["; irsem-disable-file undefined-name", {}, ["not-checked"]],
  ["", { "undefined-name": "warn" }, ["not-checked", "undefined-name"]],
  ["", { "undefined-name": "off" }, ["not-checked"]],
  ["; irsem-disable-file undefined-name, not-checked", {}, []],
  ["; irsem-disable-file", {}, []],
  ["", { "undefined-name": "off", house: "off" }, []],
])("a module that plugins cannot see, with %j and %j, gets %j", (comment, rules, expected) => {
  const { diagnostics } = check(`${comment}\n${undefinedName}`, { plugins, rules });
  expect(diagnostics.map(({ rule }) => rule)).toEqual(expected);
});

test("a fix that doubles the file again and again is given up", () => {
  let longest = 0;
  const global = (at, { report, textOf }) => {
    const text = textOf(at).replace(/section "(.*)"/, 'section "$1$1"');
    longest = Math.max(longest, text.length);
    report({ at, message: "m", fix: { description: "d", safe: true, edits: [{ replace: at, text }] } });
  };
  const source = '@g = global i32 0, section "data"\n';
  const result = fix(source, { plugins: [{ name: "p", rules: [{ id: "grow", summary: "s", global }] }] });
  expect(result).toMatchObject({ output: source, diagnostics: [{ notes: [expect.stringContaining("larger")] }] });
  expect(longest).toBeLessThan(2 ** 24);
});
