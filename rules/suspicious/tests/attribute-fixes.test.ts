import { expect, test } from "vitest";
import { check, fix } from "../../../src/index.js";

const calling = (declaration, call) => `${declaration}\ndefine void @f(ptr %p) {\n  ${call}\n  ret void\n}\n`;
const callSetjmp = "call i32 @setjmp(ptr %p)";

test.each([
  ["declare i32 @setjmp(ptr)", "", callSetjmp],
  ["declare i32 @setjmp(ptr captures(none) %buffer )", " nounwind", callSetjmp],
  ["declare i32 @setjmp(ptr) local_unnamed_addr", " align 4", callSetjmp],
  ["declare i32 @setjmp(ptr) unnamed_addr addrspace(0)", "", callSetjmp],
  ["declare i32 @setjmp(ptr, ...)", " ; (why)", "call i32 (ptr, ...) @setjmp(ptr %p)"],
  ["declare i32 @vfork()", "", "call i32 @vfork()"],
])("the attribute goes after `%s`", (before, after, call) => {
  const text = calling(before + after, call);
  const { output, diagnostics } = fix(text, { unsafe: true });
  expect({ output, diagnostics }).toEqual({
    output: calling(`${before} returns_twice${after}`, call),
    diagnostics: [],
  });
  expect(fix(text).output).toBe(text);
});

test("a comment before the closing parenthesis leaves the warning without a fix", () => {
  const { diagnostics } = check(calling("declare i32 @setjmp(ptr ; (buffer)\n)", callSetjmp));
  expect(diagnostics.map((found) => [found.rule, found.fix])).toEqual([["missing-returns-twice", undefined]]);
});
