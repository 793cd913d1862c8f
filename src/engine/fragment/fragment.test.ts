import { describe, expect, it } from "vitest";
import { check, defineRule, fix, run } from "../../index.js";

const diagnosticsOf = (text: string, options = {}) => check(text, { fragment: true, ...options }).diagnostics;
const found = (text: string, options = {}) =>
  diagnosticsOf(text, options).map(({ rule, span }) => `${span.start.line}:${span.start.column} ${rule}`);

const pastedFunction = `define dso_local i32 @f(ptr %p) #0 comdat($f) personality ptr @handler !dbg !7 {
  %s = alloca %struct.S, align 8
  %field = getelementptr inbounds %struct.S, ptr %s, i32 0, i32 3, !dbg !9
  %whole = call %struct.S @make(ptr byval(%struct.T) @config) #2
  %part = extractvalue %struct.S %whole, 1
  %n = call i32 @llvm.smax.i32(i32 %part, i32 0), !range !12
  ret i32 %n
}
`;

const verifierOutput = `llvm-as: assembly parsed, but does not verify as correct!
Instruction does not dominate all uses!
  %y = add i32 %z, 2
  %q = phi i32 [ %y, %entry ]
PHI nodes not grouped at top of basic block!
  %q = phi i32 [ %y, %entry ]
label %entry
Function return type does not match operand type of return inst!
  ret i32 0
 i64Basic Block in function 'f' does not have terminator!
label %b
immarg operand has non-immediate parameter
i32 %a
  call void @g(i32 %a)
!dbg attachment points at wrong subprogram for function
ptr @f
!3 = !DIFile(filename: "a.c", directory: "/")
!3 = !DIFile(filename: "a.c", directory: "/")
in function f
LLVM ERROR: Broken function found, compilation aborted!
`;

describe("a fragment is accepted", () => {
  it.each([
    ["a function", pastedFunction],
    ["an instruction with no line end", "  %18 = add nsw i32 %17, 1"],
    ["numbers out of order", "%9 = add i8 %2, 1\n%4 = add i8 %9, 1\nadd i8 1, 1\n%5 = add i8 %0, 1\n"],
    ["blocks", "7:\n  %i = phi i8 [ 0, %1 ], [ %j, %7 ]\n  %j = add i8 %i, 1\n  br i1 %c, label %7, label %9\n9:\n"],
    ["the end of a function", "  store i8 0, ptr %p\n  ret void\n}\n\ndeclare void @g()\n"],
    ["a switch", "  switch i8 %x, label %a [\n    i8 0, label %b\n  ]\n"],
    ["exceptions", "  invoke void @g()\n      to label %a unwind label %b\nb:\n  %l = landingpad i8\n      cleanup\n"],
    [
      "a slot from elsewhere",
      "  call void @llvm.lifetime.start.p0(ptr %slot)\n  call void @llvm.va_start.p0(ptr %l)\n",
    ],
    ["a split coroutine", "  %id = call token @llvm.coro.id(i32 16, ptr nonnull null, ptr @f, ptr @f.resumers)\n"],
    ["debug records", "    #dbg_value(i32 %x, !3, !DIExpression(), !4)\n"],
    ["lines left out", "define i8 @f() {\na:\n  %1 = add i8 %0, 1\n  ...\n9:\n  ret i8 %7\n}\n"],
    ["the start of a function", "define void @f() {\n  br label %next\n...\n"],
    ["a debugger's session", "(gdb) p I->dump()\n  <badref> = add i32 <badref>, 1, !dbg <0x55d0c8a0b2c8>\n$1 = void\n"],
    [
      "operands from a debugger",
      "(gdb) p V->dump()\ni32 5\n(lldb) p A->dump()\nptr %p\n$2 = (Value *) 0x5\nret void\n",
    ],
    ["a backtrace of gdb", "ret void\n#0  0x00007ffff7a42428 in abort ()\n#1  visit (this=0x5555) at Lower.cpp:12\n"],
    ["a backtrace of lldb", "ret void\n  * frame #0: 0x0000000100003f50 opt`run\n    frame #1: 0x00000001 opt`main\n"],
    ["a crash of LLVM", "ret void\nStack dump:\n0.\tProgram arguments: llc a.ll\n #0 0x00007f12 (/usr/bin/llc+0x12)\n"],
    [
      "an error of the parser",
      "llvm-as: a.ll:2:15: error: use of an undefined value\n %b = add i64 %a, 1\n              ^\n",
    ],
    ["cases left out", "  switch i8 %x, label %a [\n    i8 0, label %b\n    ...\n  ]\n"],
    ["a variadic type on several lines", "  call void (ptr,\n    ...\n  ) @g(ptr %p, i8 0)\n"],
    ["several values without names", "<badref> = add i32 <badref>, 1\n<badref> = fneg float <badref>\n"],
    ["the verifier's output", verifierOutput],
    ["the verifier's output without its indents", verifierOutput.replace(/^ {2}/gm, "")],
    ["a bug report", "This is what we get:\r\n\r\n```llvm\r\n%a = add i8 %b, 1\r\n```\r\n"],
    ["a greeting and a link", "Hi,\n```\n%a = add i8 %b, 1\n```\nhttps://example.com/z/1\nThanks\n"],
    ["a pointer of 32 bits", "%q = call ptr @llvm.ptrmask.p0.i32(ptr %p, i32 -16)\n%a = ptrtoaddr ptr %p to i32"],
    ["an attribute that the callee must share", "%v = call i32 @pure() speculatable"],
    [
      "a `main` that is not the whole program",
      "@p = global ptr @f\ndefine i32 @f() {\n  ret i32 0\n}\ndefine i32 @main() {\n  %c = load ptr, ptr @other\n  call void %c(i8 1)\n  ret i32 0\n}\n",
    ],
    ["a global of a type that is not shown", "store %handle @g, ptr %p"],
    [
      "globals that are written without a type",
      "call void @h(ptr blockaddress(@f, %b), ptr no_cfi @f, ptr dso_local_equivalent @f)",
    ],
    ["an ifunc without its resolver", "@i = ifunc void (), ptr @resolver"],
    ["nothing", ""],
  ])("with %s", (_, text) => {
    expect(found(text)).toEqual([]);
  });

  it("by an older version, with typed pointers and an undeclared intrinsic", () => {
    const text = "  %v = load i32, i32* @g\n  %m = call i32 @llvm.smax.i32(i32 %v, i32 0)\n";
    expect(found(text, { llvmVersion: 14 })).toEqual([]);
  });
});

describe("a fault is found at its own place", () => {
  it.each([
    ["%a = add i32 %x, 1\n%b = fneg float %x", "2:11 value-type"],
    ["%a = add i32 %x, 1\nbr label %x", "2:4 value-type"],
    ["%a = load %T, ptr @g\nstore %U %a, ptr @g", "2:7 value-type"],
    ["%a = add i32 %b, 1\n%b = add i32 1, 1", "1:14 dominance"],
    ["%a = add i8 1, 1\n%a = add i8 1, 1", "2:1 redefinition"],
    ["%7 = add i8 1, 1\n%7 = add i8 1, 1", "2:1 redefinition"],
    ["%r = call float @llvm.sqtr.f32(float %x)", "1:17 unknown-intrinsic"],
    ["define void @f() {\n@g = global { i8 } {\n  i8 1\n}\n  ret void\n}", "2:1 syntax"],
    ["ret i8 0\nnext:\nret i16 0", "3:5 return-type"],
    ["a:\n  store i8 0, ptr %p\nb:\n  ret void", "2:3 missing-terminator"],
    ["stor i32 1, ptr %p", "1:1 syntax"],
    ["My compiler writes this code.\nstor i32 1, ptr %p\nret void", "2:1 syntax"],
    ["ret void\ni32 5", "2:1 syntax"],
    ["Unreachable", "1:1 syntax"],
    ["fence acquire\nRet i32 0", "2:1 syntax"],
    ["fence acquire\nReturn void", "2:1 syntax"],
    ["fence acquire\nCall void @f()", "2:1 syntax"],
    ["fence acquire\nstor int 5, pointer %p", "2:1 syntax"],
    ["Here is what fails\n  %a = add i32 1, 2\n  %b = add i64 %a, 2", "3:12 value-type"],
    ["This code fails\n%a = add i32 1, 2\n%b = add i64 %a, 2", "3:10 value-type"],
    ["%a = add i32 @count, 1", "1:10 value-type"],
    ["br lable next", "1:4 syntax"],
    ["call void @g(i32 nonnull %x) #3", "1:18 attribute-type"],
    ["%a = add i8 1, 1\ncall void @llvm.lifetime.start.p0(ptr null)", "2:35 intrinsic-operand"],
    ["%q = udiv i8 %x, 0", "1:18 division-by-zero"],
    ["call void @free(ptr %p)\nstore i8 0, ptr %p", "2:17 use-after-free"],
    ["define i8 @f() {\n  ret i8 %x\n}", "2:10 undefined-name"],
    ["define void @f() {\n  br label %x\n}", "2:12 undefined-name"],
    ["define void @f() {\n  ret void\n", "2:7 syntax"],
    ["Wrong size!\n i7  %l = load atomic i7, ptr %p seq_cst, align 4", "2:23 atomic-operand"],
    ["Only words stand here.\n", "1:1 not-ir"],
  ])("in %j", (text, place) => {
    expect(found(text)).toEqual([place]);
  });

  it("with the names that were written", () => {
    const [fault] = diagnosticsOf("define i8 @f() {\n  ret i8 <badref>\n}\n");
    expect(fault).toMatchObject({ message: "`<badref>` is not defined in `@f`", function: "@f" });
    expect(diagnosticsOf("ret i8 0\nb:\nret void")[0]).not.toHaveProperty("function");
  });

  it("unless a comment suppresses it", () => {
    expect(found("%q = udiv i8 %x, 0 ; irsem-disable-line division-by-zero\n")).toEqual([]);
  });
});

describe("fixes", () => {
  it("mend an instruction in place", () => {
    const mended = fix("(gdb) p I->dump()\n  %9 = fadd float <badref>, 0.1\n", { fragment: true, unsafe: true });
    expect(mended).toMatchObject({
      output: "(gdb) p I->dump()\n  %9 = fadd float <badref>, 0x3FB99999A0000000\n",
      diagnostics: [],
    });
  });

  it("reach through a whole function, but not through a part of one", () => {
    const block = "b:\n  %x = load i8, ptr @g\n  %p = phi i8 [ 0, %a ]\n  ret void\n";
    expect(fix(`define void @f() {\na:\n  br label %b\n${block}}\n`, { fragment: true }).fixed).toBe(1);
    const { output, diagnostics } = fix(block, { fragment: true, unsafe: true });
    expect(output).toBe(block);
    expect(diagnostics[0]!.notes.join()).toContain("more than the fragment shows");
  });
});

describe("without the setting", () => {
  const offers = (text: string) => check(text).diagnostics.filter(({ help }) => help?.includes("`--fragment`")).length;

  it("a fragment gets one help that names it", () => {
    for (const text of [pastedFunction, verifierOutput, "%1 = add i8 %0, 1", "<badref> = add i8 1, 1"])
      expect(offers(text)).toBe(1);
  });

  it("a module with a slip gets none", () => {
    expect(offers("define void @f() {\n  call void @g()\n  ret void\n}\n")).toBe(0);
    expect(offers("define void @f() {\n  br label %a\n}\na:\n  ret void\n}\n")).toBe(0);
    expect(offers(`target triple = "x86_64-linux"\n${pastedFunction}`)).toBe(0);
    expect(offers("nonsense\n")).toBe(0);
  });
});

it("plugins do not run on a fragment, and neither does the interpreter", () => {
  const rule = defineRule({ id: "all", summary: "all", function: (at, { report }) => report({ at, message: "seen" }) });
  expect(found(pastedFunction, { plugins: [{ name: "house", rules: [rule] }] })).toEqual([]);
  expect(run("define i32 @main() {\n  %r = call i32 @g()\n  ret i32 %r\n}\n", { fragment: true }).outcome).toBe(
    "rejected",
  );
});
