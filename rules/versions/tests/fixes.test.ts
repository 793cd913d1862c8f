import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check, fix } from "../../../src/index.js";
import { llvmVersions } from "../../../src/llvm/version.js";

// .ci/checks/old-ir gives these files to the real llvm-as.
const folder = new URL("old-files/", import.meta.url);
const names = readdirSync(folder).filter((name) => !name.endsWith(".fixed.ll"));
const read = (name) => readFileSync(new URL(name, folder), "utf8");
const errorsOf = (text, options) =>
  check(text, options).diagnostics.flatMap(({ severity, message }) => (severity === "error" ? message : []));
const opaque = { rules: { "old-syntax": "warn" } };

describe.each(names)("%s", (name) => {
  test("becomes its fixed twin", () => {
    const options = { unsafe: true, ...(name === "typed-pointers.ll" ? opaque : {}) };
    expect(fix(read(name), options).output).toBe(read(name.replace(/ll$/, "fixed.ll")));
  });

  test.each(llvmVersions)("is mended for LLVM %i in one run", (llvmVersion) => {
    const options = { llvmVersion, unsafe: true, ...opaque };
    const { output } = fix(read(name), options);
    expect(errorsOf(output, { llvmVersion })).toEqual([]);
    expect(fix(output, options).output).toBe(output);
  });
});

test("line ends are kept", () => {
  for (const name of ["atomics.ll", "personality.ll", "expressions.ll"]) {
    const [before, after] = [name, name.replace(/ll$/, "fixed.ll")].map((file) => read(file).replaceAll("\n", "\r\n"));
    expect(fix(before, { unsafe: true }).output).toBe(after);
  }
});

test("a real fault on an old line does not hold the upgrade back", () => {
  const text = "define void @f(i8* %p) {\n  %v = load %missing* %p\n  ret void\n}\n";
  expect(fix(text).output).toBe(text.replace("load", "load %missing,"));
});

test("debug info is removed only by an unsafe fix", () => {
  expect(fix(read("debug-3.8.ll")).output).toBe(read("debug-3.8.ll"));
});

test("typed pointers stay while an old call still needs its pointee", () => {
  const text =
    "declare i32 @sum(i32, ...)\ndefine void @f() {\n  %r = call i32 (i32, ...)* @sum(i32 1)\n  ret void\n}\n";
  expect(fix(text, opaque).output).toBe(text);
  expect(fix(text, { ...opaque, unsafe: true }).output).toBe(text.replace("*", ""));
});

describe("a removed constant expression", () => {
  const address = "i64 ptrtoint (ptr @g to i64)";

  test.each([
    ["i8 sdiv (i8 -7, i8 2)", "i8 -3"],
    ["i8 udiv (i8 1, i8 0)", "i8 poison"],
    ["i1 icmp slt (i8 255, i8 0)", "i1 true"],
    ["i1 icmp ult (i8 255, i8 0)", "i1 false"],
    ["i1 fcmp ult (double fdiv (double 0.0, double 0.0), double 1.0)", "i1 true"],
    ["double fneg (double 0.0)", "double -0.0"],
    ["double uitofp (i8 -1 to double)", "double 255.0"],
    ["i8 fptosi (double 300.0 to i8)", "i8 poison"],
    ["float fptrunc (double 0.1 to float)", "float 0x3FB99999A0000000"],
    ['i8 extractvalue ({ i8, [2 x i8] } { i8 1, [2 x i8] c"ab" }, 1, 1)', "i8 98"],
    [`i64 mul (${address}, i64 1)`, address],
    [`i64 lshr (i64 0, ${address})`, "i64 0"],
  ])("%s is %s", (before, after) => {
    const module = (constant) => `@g = global i8 0\n@x = global ${constant}\n`;
    expect(fix(module(before)).output).toBe(module(after));
  });

  test.each([
    ["in an initializer, of an address", `@x = global i64 and (${address}, i64 7)`],
    ["of a global that may be null", "@w = extern_weak global i8\n@x = global i1 icmp eq (ptr @w, ptr null)"],
    ["of the wrong types", "@x = global i8 sext ([1 x i8] zeroinitializer to i8)"],
    [
      "as an operand of assembly",
      `define void @f() {\n  call void asm "", "i"(i64 and (${address}, i64 7))\n  ret void\n}`,
    ],
  ])("stays %s", (_, text) => {
    const module = `@g = global i8 0\n${text}\n`;
    expect(fix(module, { unsafe: true }).output).toBe(module);
  });

  test("a division moves before a branch with two targets only by an unsafe fix", () => {
    const text = `@g = global i8 0
define i64 @f(i1 %c) {
entry:
  br i1 %c, label %join, label %other
other:
  ret i64 0
join:
  %v = phi i64 [ udiv (i64 8, ${address}), %entry ]
  ret i64 %v
}
`;
    expect(fix(text).output).toBe(text);
    expect(fix(text, { unsafe: true }).output).toContain("entry:\n  %udiv = udiv i64 8,");
  });
});
