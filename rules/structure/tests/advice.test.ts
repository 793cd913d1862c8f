import { expect, test } from "vitest";
import { check } from "../../../src/index.js";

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
