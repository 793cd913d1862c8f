import { expect, test } from "vitest";
import { check, fix } from "../../../src/index.js";

const errorsIn = (source, llvmVersion?) =>
  check(source, { llvmVersion }).diagnostics.filter(({ severity }) => severity === "error");
const inFunction = (code) => `define void @f(i8* %text) {\n  ${code}\n  ret void\n}\n`;
const declarations = "declare i32 @printf(i8*, ...)\ndeclare i32 @puts(i8*)\n";

test.each([
  ["call i32 @printf(i8* %text, i32 1)", "write `i32 (i8*, ...)` before `@printf`"],
  ["call i32 @printf(i8* %text)", "write `i32 (i8*, ...)` before `@printf`"],
  ["call i32 (i8*, ...)* @printf(i8* %text)", "`*`"],
  ["call void @puts(i8* %text)", "which is `i32`"],
  ["call i32 @puts()", "pass it 1 argument"],
  ["call i32 @puts(i64 1)", "argument 1 must be `i8*`, not `i64`"],
])("with typed pointers: %s", (call, help) => {
  for (const version of [14, 15]) {
    for (const source of [declarations + inFunction(call), inFunction(call) + declarations]) {
      expect(errorsIn(source, version)).toMatchObject([{ help: expect.stringContaining(help) }]);
    }
  }
});

test("a stray `*` is named where the call's result is used", () => {
  const source = declarations + inFunction("%n = call i32 (i8*, ...)* @printf(i8* %text)\n  %m = add i32 %n, 1");
  expect(errorsIn(source)).toMatchObject([{ help: expect.stringContaining("`*`") }]);
});

test.each([
  "call i64 @absent(i8* %text, double 1.0)",
  "call i32 (i8*, ...) @absent(i8* %text, i8 1)",
  "store i16 1, i16* @absent",
])("the declaration that is advised for `%s` can be copied", (code) => {
  for (const version of [14, 22]) {
    const [{ help }] = errorsIn(inFunction(code), version);
    expect(errorsIn(`${inFunction(code)}${/`([^`]*)`$/.exec(help)[1]}\n`, version)).toEqual([]);
  }
});

test("a block that ends in a call of a `noreturn` function needs `unreachable`", () => {
  const source = "declare void @abort() noreturn\ndefine i32 @f() {\n  call void @abort()\n}\n";
  expect(errorsIn(source)).toMatchObject([{ help: "write `unreachable` after a call that does not return" }]);
});

const guessed = (source, llvmVersion?) => Buffer.from(fix(source, { unsafe: true, llvmVersion }).output).toString();

test.each([
  ["printf", "i8* %text, i32 1", "i8*, ..."],
  ["printf", "i8* %text", "i8*, ..."],
  ["snprintf", "i8* %text, i64 4, i8* %text, double 1.0", "i8*, i64, i8*, ..."],
])("`@%s(%s)` is declared as variadic, and called so", (name, args, list) => {
  expect(guessed(inFunction(`call i32 @${name}(${args})`), 14)).toBe(
    `${inFunction(`call i32 (${list}) @${name}(${args})`)}\ndeclare i32 @${name}(${list})\n`,
  );
});

test("a function that shares only its name with a variadic one of C is declared as it is called", () => {
  expect(guessed(inFunction("call void @open(double 1.0)"), 14)).toContain("declare void @open(double)");
});

test.each([
  "add i32 1‸ 2",
  "icmp eq i8* %text‸ null",
  "store i8 1‸ i8* %text",
  "load i8‸ i8* %text",
  "load i8, i8* %text‸ align 1",
  "select i1 true‸ i8 1‸ i8 2",
  "br i1 true‸ label %a‸ label %a\na:",
  "br label %a\na:\n  phi i8 [ 1, %0 ]‸ [ 1, %b ]\n  br label %b\nb:\n  br label %a\nc:",
])("a missing comma is added in %s", (code) => {
  expect(guessed(inFunction(code.replaceAll("‸", "")), 14)).toBe(inFunction(code.replaceAll("‸", ",")));
});

test.each(["add i32 1, 2 3", "add i32 1, 2 i32", "ret i32 1 i32 2"])("no comma is asked for in %s", (code) => {
  expect(errorsIn(inFunction(code), 14).map(({ rule, help }) => [rule, help])).toEqual([["syntax", undefined]]);
});
