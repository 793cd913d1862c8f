import { expect, test } from "vitest";
import { check, fix } from "../../../src/index.js";

const inFunction = (line) => `define void @f(ptr %p, i32 %i) {\n  ${line}\n  ret void\n}\n`;
const onX86 = (text) => `target triple = "x86_64"\n${text}`;
const errorsIn = ({ diagnostics }) => diagnostics.filter(({ severity }) => severity === "error");

test.each([
  [
    "declare void @f(ptr dead_on_return(4) %a, ptr dead_on_return %b)",
    "declare void @f(ptr %a, ptr dead_on_return %b)",
  ],
  ["declare void @f() noipa cold flatten nooutline", 'declare void @f() cold "nooutline"'],
  ['declare void @f() align 2 prefalign(16) gc "g"', 'declare void @f() align 2 gc "g"'],
  [
    "declare void @f() denormal_fpenv(preservesign)",
    'declare void @f() "denormal-fp-math"="preserve-sign,preserve-sign"',
  ],
  [
    "declare void @f() #0\nattributes #0 = { denormal_fpenv(positivezero|ieee, float: dynamic) }",
    'declare void @f() #0\nattributes #0 = { "denormal-fp-math"="positive-zero,ieee" "denormal-fp-math-f32"="dynamic,dynamic" }',
  ],
  [
    "declare void @f() memory(read, target_mem: none, target_mem1: write)",
    "declare void @f() memory(read, target_mem0: none, target_mem1: write)",
  ],
  ['declare void @f(ptr) cold "modular-format"="printf,1,0,a,b"', "declare void @f(ptr) cold"],
  ['module asm(target_cpu: "x")\r\n    "a" ; one\r\n    "b"\r\n', 'module asm "a" ; one\r\nmodule asm "b"\r\n'].map(
    onX86,
  ),
  ['module asm(target_cpu: "x") ; why\n  "a" "b"', 'module asm ; why\n  "a" module asm "b"'].map(onX86),
  [inFunction("%r = uitofp nnan nsz nneg i32 %i to float"), inFunction("%r = uitofp nneg i32 %i to float")],
  [
    inFunction("%r = atomicrmw elementwise fadd ptr %p, <2 x half> zeroinitializer acquire"),
    inFunction("%r = atomicrmw fadd ptr %p, <2 x half> zeroinitializer acquire"),
  ],
])("`--fix` brings this down to LLVM 22: %s", (source, mended) => {
  expect(errorsIn(check(source, { llvmVersion: 23 }))).toEqual([]);
  const result = fix(source, { llvmVersion: 22 });
  expect([result.output, errorsIn(result)]).toEqual([mended, []]);
});

test("assembly for another processor than x86 may need its features", () => {
  const source = 'target triple = "aarch64"\nmodule asm(target_features: "+crc") "crc32b w0, w0, w1"\n';
  expect([false, true].map((unsafe) => fix(source, { llvmVersion: 22, unsafe }).fixed)).toEqual([0, 1]);
});

test("`--fix` drops `uselistorder_bb` for LLVM 23", () => {
  const rest = "define void @f(i1 %c) {\n  br i1 %c, label %b, label %b\nb:\n  ret void\n}\n";
  expect(fix(`${rest}uselistorder_bb @f, %b, { 1, 0 }\n`, { llvmVersion: 23 }).output).toBe(rest);
});

test("an update of each integer of a vector has no older form", () => {
  const source = inFunction("%r = atomicrmw elementwise add ptr %p, <2 x i8> zeroinitializer acquire");
  const result = fix(source, { llvmVersion: 22, unsafe: true });
  expect([result.output, errorsIn(result).length]).toEqual([source, 1]);
});

test("`--fix` removes a `bitcast` after `musttail` for LLVM 23", () => {
  const calling = (rest) => `declare ptr @g()\ndefine ptr @f() {\n  %1 = musttail call ptr @g()\n${rest}\n}\n`;
  const source = calling("  %2 = bitcast ptr %1 to ptr\n  ret ptr %2");
  expect(fix(source, { llvmVersion: 23 }).output).toBe(calling("  ret ptr %1"));
});
