import { expect, test } from "vitest";
import { Checker } from "../../../src/engine/checker.js";
import { Fixer } from "../../../src/engine/fix/fixer.js";
import { check, fix } from "../../../src/index.js";
import { builtInRules } from "../../index.js";
import { newerCases, textOf } from "./newer-cases.js";

const errorsIn = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

test.each(newerCases)("$name for LLVM $version", ({ version: llvmVersion, text }) => {
  const result = fix(textOf(text, "before"), { llvmVersion });
  expect(result.output).toBe(textOf(text, "after"));
  expect(errorsIn(result)).toEqual([]);
  expect(fix(result.output, { llvmVersion }).fixed).toBe(0);
});

const caseNamed = (wanted) => newerCases.find(({ name }) => name === wanted).text;

test.each([20, 21])("lifetime markers get their size for LLVM %i", (llvmVersion) => {
  const { output } = fix(textOf(caseNamed("lifetime markers"), "before"), { llvmVersion });
  expect(output.match(/i64 -1/g)).toHaveLength(2);
});

test("`inrange` goes from a file that has to suit both of its forms", () => {
  const fixer = new Fixer(new Checker(builtInRules, { llvmVersion: "16-19" }), false);
  const { output, after } = fixer.mend(Buffer.from(textOf(caseNamed("inrange"), "before")));
  expect([output.includes("inrange"), after.findings]).toEqual([false, []]);
});

test("a file keeps its line ends", () => {
  const [before, after] = ["before", "after"].map((side) => textOf(caseNamed("a record"), side).replace(/\n/g, "\r\n"));
  expect(fix(before, { llvmVersion: 16 }).output).toBe(after);
});

test("a three-way comparison keeps the name of its result, and each step gets its location", () => {
  const source = `declare i8 @llvm.scmp.i8.i32(i32, i32)
define i8 @f(i32 %a) {
  %r = tail call i8 @llvm.scmp.i8.i32(i32 %a, i32 1), !dbg !0
  ret i8 %r
}
!0 = !DILocation(scope: !1)
!1 = distinct !DISubprogram()`;
  const lines = fix(source, { llvmVersion: 16 }).output.replace(/\.\d+/g, "").split("\n");
  expect(lines.slice(1, 6)).toEqual([
    "  %gt = icmp sgt i32 %a, 1, !dbg !0",
    "  %gt.wide = zext i1 %gt to i8, !dbg !0",
    "  %lt = icmp slt i32 %a, 1, !dbg !0",
    "  %lt.wide = zext i1 %lt to i8, !dbg !0",
    "  %r = sub i8 %gt.wide, %lt.wide, !dbg !0",
  ]);
});

test.each([
  ["a target without a C library", 'target triple = "nvptx64"\ndeclare float @llvm.tan.f32(float)'],
  ["a name that is taken", "declare float @llvm.tan.f32(float)\n@tanf = global i8 0"],
  [
    "a splice at an offset that is not a literal",
    `declare <2 x i8> @llvm.vector.splice.right.v2i8(<2 x i8>, <2 x i8>, i32)
define <2 x i8> @f(<2 x i8> %v, i32 %n) {
  %r = call <2 x i8> @llvm.vector.splice.right.v2i8(<2 x i8> %v, <2 x i8> %v, i32 %n)
  ret <2 x i8> %r
}`,
  ],
])("an intrinsic stays as it is with %s", (_, source) => {
  const { diagnostics } = check(source, { llvmVersion: 16 });
  expect(diagnostics.map(({ rule, fix }) => [rule, fix])).toEqual([["unknown-intrinsic", undefined]]);
});

test.each([
  [14, "@p = global ptr null"],
  [15, 'declare void @f(target("a"))'],
  [16, "declare graalcc void @f()"],
])("what has no equivalent under LLVM %i stays an error, and says so", (llvmVersion, source) => {
  const result = fix(source, { llvmVersion, unsafe: true });
  expect(result.output).toBe(source);
  expect(errorsIn(result)[0].notes.join()).toContain("has no equivalent");
});

test.each([
  ["declare void @f() sanitize_type", "declare void @f()"],
  ['@g = global i8 0, code_model "large", align 1', "@g = global i8 0, align 1"],
])("what a program may need goes only by an unsafe fix: %s", (source, mended) => {
  expect(fix(source, { llvmVersion: 16 }).output).toBe(source);
  expect(fix(source, { llvmVersion: 16, unsafe: true }).output).toBe(mended);
});
