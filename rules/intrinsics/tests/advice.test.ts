import { expect, test } from "vitest";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import * as rules from "../index.js";

const listeners = new Listeners(Object.values(rules));
const firstFinding = (text, version = 22) => analyze(Buffer.from(text), version, listeners)[0];
const calling = (call) => `define void @f() {\n  call ${call}\n  ret void\n}`;

test.each([
  ["double @llvm.sqtr.f64(double)", "did you mean `@llvm.sqrt.f64`?"],
  ["void @llvm.memcopy.p0.p0.i64(ptr, ptr, i64, i1)", "did you mean `@llvm.memcpy.p0.p0.i64`?"],
  ["void @llvm.x86.sse2.puase()", "did you mean `@llvm.x86.sse2.pause`?"],
  ["void @llvm.trap.i32()", "`llvm.trap` takes no type suffix"],
  ["i64 @llvm.aarch64.tstart()", "LLVM 21 still has it; choose the version with `--llvm-version`"],
  ["i32 @llvm.experimental.vector.reduce.or.i32.v2i32(<2 x i32>)", "use `@llvm.vector.reduce.or.v2i32`"],
  ["void @llvm.memset.p0i8.i64(ptr, i8, i64, i1)", "use `@llvm.memset.p0.i64`"],
])("help for %s", (header, help) => {
  expect(firstFinding(`declare ${header}`).help).toBe(help);
});

test("a missing declaration is spelt out", () => {
  const { help, notes } = firstFinding(calling("i8 @llvm.ctpop(i8 1)"), 16);
  expect(help).toBe("add `declare i8 @llvm.ctpop.i8(i8)`");
  expect(notes).toEqual([expect.stringContaining("LLVM 18 and later accept")]);
});

test("a wrong signature comes with the right one", () => {
  expect(firstFinding(calling("i8 @llvm.vector.reduce.add(i8 1)")).notes).toEqual([
    "its type is `B (A)`, where `A` is a vector and `B` is the element of `A`",
  ]);
});

test("a signature of other versions names them", () => {
  const { notes } = firstFinding(calling("i1 @llvm.coro.end(ptr null, i1 false, token none)"));
  expect(notes[1]).toContain("LLVM 18 to 21 accept");
});
