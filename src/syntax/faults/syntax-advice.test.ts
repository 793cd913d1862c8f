import { expect, test } from "vitest";
import { check } from "../../index.js";

test.each([
  ["%x = laod i32, ptr %p", "did you mean `load`?"],
  ["store i32 5, %p", "its type before it, as in `ptr %p`"],
  ["store %n, ptr %p", "its type before it"],
  ["%x = icmp lt i32 %n, 3", "`slt` for signed numbers, or `ult`"],
  ["%x = fcmp ge double 1.0, 2.0", "did you mean `oge`?"],
  ["%x = load i32* %p", "takes a type first"],
  ["%x = add int %n, 1", "integers are `i8`"],
  ["%x = fneg double 1e5", "`1.0e5`"],
  ["%x = load ptr*, ptr %p", "drop the `*`"],
  ["%größe = add i32 1, 1", "quoted names"],
  ["// note", "a comment starts with `;`"],
])("%s", (statement, help) => {
  const { diagnostics } = check(`define void @f(i32 %n, ptr %p) {\n  ${statement}\n  ret void\n}`);
  expect(diagnostics.map((diagnostic) => diagnostic.help)).toEqual([expect.stringContaining(help)]);
});
