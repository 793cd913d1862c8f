import { expect, test } from "vitest";
import { check, fix } from "../../../src/index.js";

test.each([
  ["float f0x3DCCCCCD", "float 0x3FB99999A0000000"],
  ["float +snan(0x1)", "float 0x7FF0000020000000"],
  ["half -qnan", "half 0xHFE00"],
  ["half 2049.000000000000000000001", "half 0x40A0040000000000"],
  ["double -0x1.8p-1", "double 0xBFE8000000000000"],
  ["x86_fp80 0.1", "x86_fp80 0xK3FFBCCCCCCCCCCCCCCCD"],
  ["fp128 f0x3FFF0000000000000000000000000001", "fp128 0xL00000000000000013FFF000000000000"],
  ["ppc_fp128 0.1", "ppc_fp128 0xM3FB999999999999ABC5999999999999A"],
  ["<2 x b8> <b8 1, b8 2>", "<2 x i8> <i8 1, i8 2>"],
  ["b64 bitcast (ptr @g to b64)", "i64 ptrtoint (ptr @g to i64)"],
])("%s comes down to 22 as %s", (written, expected) => {
  const text = `@g = global ${written}\n`;
  expect(check(text, { llvmVersion: 23 }).diagnostics).toEqual([]);
  expect(check(text, { llvmVersion: 22 }).diagnostics[0].notes.join()).toContain("--llvm-version 23");
  expect(fix(text, { llvmVersion: 22 })).toMatchObject({ output: `@g = global ${expected}\n`, diagnostics: [] });
});

test("bytes come down in signatures, casts and calls of intrinsics", () => {
  const module = (type, cast) => `define ptr @f(${type} %raw) {
  %copy = call ${type} @llvm.ssa.copy.b64(${type} %raw)
  %pointer = ${cast} ${type} %copy to ptr
  ret ptr %pointer
}
declare ${type} @llvm.ssa.copy.b64(${type})
`;
  const { output, diagnostics } = fix(module("b64", "bitcast"), { llvmVersion: 22 });
  expect(output.replaceAll("copy.i64", "copy.b64")).toBe(module("i64", "inttoptr"));
  expect(diagnostics).toEqual([]);
});

test.each([
  ["double 1e-05", "`1.0e-05`"],
  ["double -1E+20f", "`-1.0E+20`"],
  ["double -.5e-3", "`-0.5e-3`"],
  ["double -0", "`-0.0`"],
  ["float 1f", "`1.0`"],
  ["float 1.5f", "drop the `f`"],
  ["double 1.5e-", "an exponent needs digits"],
  ["float 0x1p-3", "`0x3FC0000000000000`"],
  ["half -nan", "`0xHFE00`"],
  ["x86_fp80 Infinity", "`0xK7FFF8000000000000000`"],
  ["i32 +1", "`1`"],
  ["b1, align 1", "`%b1`"],
])("the help for %s has %s", (written, expected) => {
  expect(check(`@g = global ${written}\n`).diagnostics[0].help).toContain(expected);
});
