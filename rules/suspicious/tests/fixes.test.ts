import { describe, expect, test } from "vitest";
import { check, fix } from "../../../src/index.js";

const lines = (...parts) => [...parts, ""].join("\n");

/** The fixes give this text, with each kind of line end, and leave nothing to report. */
function expectMended(before, after, llvmVersion = 22) {
  for (const newline of ["\n", "\r\n"]) {
    const { output, diagnostics } = fix(before.replaceAll("\n", newline), { unsafe: true, llvmVersion });
    expect({ output, diagnostics }).toEqual({ output: after.replaceAll("\n", newline), diagnostics: [] });
  }
  expect(fix(before, { llvmVersion }).output).toBe(before);
}

function expectNoFix(text, rule, llvmVersion = 22) {
  expect(check(text, { llvmVersion }).diagnostics.map((found) => [found.rule, found.fix])).toEqual([[rule, undefined]]);
}

const calling = (callee, call) =>
  lines(`declare ${callee}`, "define void @f(ptr %p) {", `  ${call} ; why`, "  ret void", "}");

describe("convention-mismatch", () => {
  test.each([
    ["fastcc float @g()", "tail call nnan noundef float @g()", "tail call nnan fastcc noundef float @g()"],
    ["cc 10 void @g()", "call  fastcc  void @g()", "call  cc 10  void @g()"],
    ["void @g()", "call coldcc void @g()", "call void @g()"],
  ])("copies the convention of %s", (callee, before, after) => {
    expectMended(calling(callee, before), calling(callee, after));
  });

  test("does not make a call of a kernel", () => {
    expectNoFix(calling("amdgpu_kernel void @g()", "call void @g()"), "convention-mismatch");
  });
});

describe("abi-mismatch", () => {
  test.each([
    [
      "void @g(ptr byval(i64), i8 inreg)",
      "void @g(ptr nonnull %p, i8 1)",
      "void @g(ptr nonnull byval(i64) %p, i8 inreg 1)",
    ],
    ["void @g(ptr sret(i64))", "void @g(ptr byval(i8) %p)", "void @g(ptr sret(i64) %p)"],
    ["void @g(ptr inreg)", "void @g(ptr%p)", "void @g(ptr inreg %p)"],
    ["signext i8 @g()", "zeroext i8 @g()", "signext i8 @g()"],
  ])("copies the attributes of %s", (callee, before, after) => {
    expectMended(calling(callee, `call ${before}`), calling(callee, `call ${after}`));
  });

  test("does not add an attribute that needs a special argument", () => {
    expectNoFix(calling("void @g(ptr inalloca(i32))", "call void @g(ptr %p)"), "abi-mismatch");
  });
});

describe("alloca-in-loop", () => {
  const define = (...body) => lines("define void @f(i32 %n, ptr %out) {", ...body, "}");

  test("moves the line with its comment, to after the other slots", () => {
    const [head, slot] = [["entry:", "  %first = alloca i8"], "  %slot = alloca i32, align 4 ; scratch"];
    expectMended(
      define(...head, "  br label %loop", "loop:", slot, "  br label %loop"),
      define(...head, slot, "  br label %loop", "loop:", "  br label %loop"),
    );
  });

  test("renumbers values and blocks", () => {
    expectMended(
      define(
        "  br label %1",
        "1:",
        "  %2 = add i32 %n, 1",
        "  %3 = alloca i32",
        "  alloca i8",
        "  store i32 %2, ptr %3",
        "  br label %1",
      ),
      define(
        "  %1 = alloca i32",
        "  alloca i8",
        "  br label %3",
        "3:",
        "  %4 = add i32 %n, 1",
        "  store i32 %4, ptr %1",
        "  br label %3",
      ),
      16,
    );
  });

  test("works within one line", () => {
    expectMended(
      define("e: br label %l l: %s = alloca i8 br label %l"),
      define("e: %s = alloca i8 br label %l l:  br label %l"),
    );
  });

  test.each([
    ["a size that varies", ["  %slot = alloca i8, i32 %n"]],
    ["an address that is kept", ["  %slot = alloca i8", "  store ptr %slot, ptr %out"]],
  ])("leaves %s", (_, body) => {
    expectNoFix(define("  br label %loop", "loop:", ...body, "  br label %loop"), "alloca-in-loop");
  });
});

describe("after-terminator", () => {
  const define = (...body) => lines("define i32 @f(i32 %n) {", ...body, "}");

  test("deletes lines and keeps comments", () => {
    expectMended(
      define("  ret i32 0", "  %x = add i32 %n, 1 ; why", "  ; more", "  ret i32 %x"),
      define("  ret i32 0", "  ; why", "  ; more"),
    );
  });

  test("renumbers, and removes the entries of phis", () => {
    const dead = ["  br label %4", "  %2 = add i32 %n, 1", "  br label %4", "  br label %4"];
    expectMended(
      define(...dead, "4:", "  %5 = phi i32 [ %2, %1 ], [ 0, %0 ], [ 3, %3 ]", "  ret i32 %5"),
      define("  br label %1", "1:", "  %2 = phi i32 [ 0, %0 ]", "  ret i32 %2"),
      16,
    );
  });

  test.each([
    ["a result that is used", ["  %x = add i32 %n, 1", "  br label %dead", "dead:", "  ret i32 %x"]],
    ["the only entry of a phi", ["  br label %dead", "dead:", "  %x = phi i32 [ 0, %1 ]", "  ret i32 %x"]],
  ])("leaves %s", (_, rest) => {
    expectNoFix(define("  ret i32 0", ...rest), "after-terminator");
  });
});

describe("unterminated-string", () => {
  test.each([
    ['[9 x i8] c"two\\0Alines"', '[10 x i8] c"two\\0Alines\\00"'],
    ["[ 1 x i8 ] [ i8 65 ]", "[ 2 x i8 ] [ i8 65, i8 0 ]"],
  ])("ends %s", (before, after) => {
    const module = (string) =>
      lines(`@s = constant ${string}, align 1`) + calling("i32 @puts(ptr)", "call i32 @puts(ptr @s)");
    expectMended(module(before), module(after));
  });

  const typed = (length, string, ...more) =>
    lines(
      `@s = constant [${length} x i8] c"${string}"`,
      `@first = global i8* bitcast ([${length} x i8]* @s to i8*)`,
      ...more,
      "declare i32 @puts(i8*)",
      "define void @f() {",
      `  %p = getelementptr [${length} x i8], [${length} x i8]* @s, i32 0, i32 0`,
      "  call i32 @puts(i8* %p)",
      "  ret void",
      "}",
    );

  test("corrects typed pointers at every use", () => {
    expectMended(typed(2, "hi"), typed(3, "hi\\00"), 14);
  });

  test("leaves a typed pointer whose type others depend on", () => {
    expectNoFix(typed(2, "hi", "@whole = global [2 x i8]* @s"), "unterminated-string", 14);
  });
});
