import { expect, test } from "vitest";
import { check } from "../index.js";

const inFunction = (line) => `define void @f(ptr %p) {\n  ${line}\n  call void @absent()\n  ret void\n}\n`;
const rulesFor = (source, options?) => check(source, options).diagnostics.map(({ rule }) => rule);
const m4 = "define(`WIDTH',`4')\ndeclare <WIDTH x i32> @f()\n";

test.each([
  ["m4", m4],
  ["m4", "declare void @f(<WIDTH x i32>)\ninclude(`util.m4')\n"],
  ["m4", "define_shuffles()\ndefine_prefetches()\n"],
  ["C or C++", "#include <stdio.h>\nint f(void);\n"],
  ["C or C++", "int main() { return 0; }\n"],
  ["the C preprocessor", `#include "tags.h"\n${inFunction("store TAG 1, ptr %p")}`],
  ["the C preprocessor", inFunction("#ifdef DEBUG")],
  ["Jinja", inFunction("{% for item in items %}")],
  ["Jinja", inFunction("store i32 {{ value }}, ptr %p")],
  ["Jinja", "define void @{{name}}() {\n  ret void\n}\n"],
  ["format placeholders", inFunction("store i32 {value}, ptr %p")],
  ["format placeholders", inFunction("%t{0} = load i32, ptr %p")],
  ["format placeholders", inFunction("store i32 ${value}, ptr %p")],
  ["format placeholders", "%Qubit = type opaque\n\n{}\n\nattributes #0 = {{ cold }}\n"],
])("a template for %s is one error: %j", (language, source) => {
  expect(check(source).diagnostics).toMatchObject([
    { rule: "not-ir", message: expect.stringContaining(language), help: expect.stringContaining("`ignore`") },
  ]);
});

test("what LLVM reads is no template", () => {
  const source =
    "; define(`A',`1')\n/*\n#include <a.h>\n*/\n%set = type {}\n%T = type {{%set}, {%set}}\n@s = constant [7 x i8] c\"{{ x }}\"\n";
  expect(rulesFor(source)).toEqual([]);
});

test.each([
  "@g = global {i32} {0}",
  "%T = type {int}",
  "%T = type {{int}}",
  "%T = type {{i32 i32}}",
  "# if this fails, try again",
  "main()",
  '@s = constant [7 x i8] c"{{ x }}", algn 1',
])("a slip is no template: %s", (line) => {
  expect(rulesFor(`${line}\n`)).toEqual(["syntax"]);
});

test("with `not-ir` off, the errors are shown one by one", () => {
  expect(rulesFor(m4, { rules: { "not-ir": "off" } })).toEqual(["syntax", "syntax"]);
});
