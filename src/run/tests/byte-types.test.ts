import { expect, test } from "vitest";
import { run } from "../../index.js";

test("bytes carry numbers and pointers, and the literals of LLVM 23 have their values", () => {
  const program = `@text = constant [2 x b8] c"ab"
define i32 @main() {
  %n = alloca i32
  %cell = alloca ptr
  %copy = alloca ptr
  store b32 -5, ptr %n
  store ptr %n, ptr %cell
  %raw = load b64, ptr %cell
  store b64 %raw, ptr %copy
  %p = load ptr, ptr %copy
  %q = bitcast b64 %raw to ptr
  %a = load i32, ptr %p
  %b = load i32, ptr %q
  %c = load b8, ptr @text
  %d = bitcast b8 %c to i8
  %e = zext i8 %d to i32
  %f = fptosi float f0x40200000 to i32
  %s = add i32 %a, %b
  %t = add i32 %s, %e
  %u = add i32 %t, %f
  ret i32 %u
}
`;
  expect(run(program, { llvmVersion: 23 })).toMatchObject({ outcome: "exited", exitCode: -5 - 5 + 97 + 2 });
});
