import { describe, expect, it } from "vitest";
import { check, run } from "../../index.js";

const nodes = `
!1 = !DIFile(filename: "a.c", directory: "/work")
!2 = !DIFile(filename: "b.h", directory: "")
!4 = distinct !DISubprogram(name: "f", file: !1, line: 10)
!5 = distinct !DISubprogram(name: "helper",
                            file: !2, line: 20)
!6 = distinct !DILexicalBlock(scope: !4, file: !1, line: 11)
!7 = !DILocation(line: 12, column: 3, scope: !6)
!8 = !DILocation(line: 13, column: 4, scope: !4)
`;
const inF = { file: "a.c", directory: "/work", function: "f" };
const inHelper = { file: "b.h", function: "helper" };
const at12 = { ...inF, line: 12, column: 3 };
const startOfF = { ...inF, line: 10, approximate: true };

const moduleWith = (code: string, more = "") =>
  `define void @f() !dbg !4 {\n${code}\n  ret void, !dbg !8\n}${nodes}${more}`;
const sourceIn = (text: string, options = {}) =>
  check(text, options).diagnostics.find(({ rule }) => !rule.startsWith("debug-"))!.sourceLocation;
/** Of a faulty instruction with that `!dbg`. */
const sourceOf = (location: string, more = "") => sourceIn(moduleWith(`  %x = fadd i8 1, 1, !dbg ${location}`, more));

describe("the source of an instruction", () => {
  it("is that of its own `!dbg`", () => {
    expect(sourceOf("!7")).toEqual(at12);
    expect(sourceOf("!DILocation(line: 14, scope: !4)")).toEqual({ ...inF, line: 14 });
  });

  it.each([
    ["on a later line", "  switch i8 0, label %a [\n    i16 1, label %a\n  ], !dbg !7\na:"],
    ["on a shared line", "  fence acquire, !dbg !8 store i8 0, i8 0, !dbg !7 fence acquire, !dbg !8"],
    ["in a syntax error", "  %x = addd i8 1, 1, !dbg !7"],
    ["in a debug record", "  #dbg_value(i8 %undefined, !9, !DIExpression(DW_OP_plus_uconst, 1), !7)"],
    ["in the record of an `alloca`", "  %s = alloca i8, align 3\n  #dbg_declare(ptr %s, !4, !DIExpression(), !7)"],
    [
      "in the call for an `alloca`",
      "  %s = alloca i8, align 3\n  call void @llvm.dbg.declare(metadata ptr %s), !dbg !7",
    ],
  ])("is found %s", (_, code) => {
    expect(sourceIn(moduleWith(code))).toEqual(at12);
  });

  it("is the start of its function without a location or a line", () => {
    expect(sourceIn(moduleWith("  store i8 0, i8 0"))).toEqual(startOfF);
    expect(sourceOf("!DILocation(line: 0, scope: !6)")).toEqual(startOfF);
    expect(sourceOf("!DILocation(line: 0, scope: !5, inlinedAt: !7)")).toEqual({
      ...inHelper,
      line: 20,
      approximate: true,
      inlinedAt: [at12],
    });
  });

  it("follows inlining and a switch of files", () => {
    const more = `!10 = !DILocation(line: 21, scope: !5, inlinedAt: !11)
!11 = distinct !DILocation(line: 2, scope: !12, inlinedAt: !7)
!12 = !DILexicalBlockFile(scope: !4, file: !2, discriminator: 0)`;
    const inlinedAt = [{ file: "b.h", line: 2, function: "f" }, at12];
    expect(sourceOf("!10", more)).toEqual({ ...inHelper, line: 21, inlinedAt });
  });

  it("keeps both ends of a long chain", () => {
    const link = (id: number) => `!${id} = !DILocation(line: ${id}, scope: !5, inlinedAt: !${id < 199 ? id + 1 : 7})\n`;
    const { inlinedAt } = sourceOf("!100", Array.from({ length: 100 }, (_, index) => link(100 + index)).join(""))!;
    expect([inlinedAt!.length, inlinedAt![0]!.line, inlinedAt!.at(-1)]).toEqual([32, 101, at12]);
  });

  it.each([
    ["an undefined node", ""],
    ["a node of another kind", "!10 = !{!7}"],
    ["no scope", "!10 = !DILocation(line: 1)"],
    ["a cycle of scopes", "!10 = !DILocation(line: 1, scope: !11)\n!11 = !DILexicalBlock(scope: !11)"],
    ["a line out of range", "!10 = !DILocation(line: 99999999999999999999, scope: !4)"],
    ["a node that is cut off", "!10 = !DILocation(line: "],
  ])("falls back on the function with %s", (_, more) => {
    expect(sourceOf("!10", more)).toEqual(startOfF);
  });

  it("ends a cycle of inlining", () => {
    const more = "!10 = distinct !DILocation(line: 1, scope: !4, inlinedAt: !10)";
    expect(sourceOf("!10", more)).toEqual({ ...inF, line: 1 });
  });

  it("has paths with their escapes resolved", () => {
    const more = (name: string) => `!10 = !DISubprogram(file: !DIFile(filename: "${name}", directory: "C:\\\\src"))`;
    const fileOf = (name: string) => sourceOf("!DILocation(line: 1, scope: !10)", more(name));
    expect(fileOf("caf\\C3\\A9\\5Ca.c")).toEqual({ file: "café\\a.c", directory: "C:\\src", line: 1 });
    expect(fileOf("caf\\E9.c")!.file).toBe("caf\\E9.c");
  });
});

it("a header and a global have the line of their own `!dbg`", () => {
  expect(sourceIn(`define nonnull i8 @f() !dbg !4 {\n  ret i8 0, !dbg !8\n}${nodes}`)).toEqual({ ...inF, line: 10 });
  expect(sourceIn(`declare !dbg !5 nonnull i8 @helper()${nodes}`)).toEqual({ ...inHelper, line: 20 });
  const variable = `!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression())
!11 = distinct !DIGlobalVariable(name: "g", file: !2, line: 5)`;
  expect(sourceIn(`@g = global i8 1.5, !dbg !10${nodes}${variable}`)).toEqual({ file: "b.h", line: 5 });
  expect(sourceIn(`@g = global i8 1.5${nodes}`)).toBeUndefined();
});

it("nodes may share a line, and one in a string or a comment is none", () => {
  const lookalikes = `!20 = !{!"!7 = ;"} !21 = !{} ; !7 = !{}`;
  const text = `define void @f() !dbg !4 { %x = fadd i8 1, 1, !dbg !7 ret void } ${lookalikes}\n${nodes.replaceAll("\n", " ")}`;
  expect(sourceIn(text)).toEqual(at12);
});

it("a fragment has it if its nodes came along", () => {
  expect(sourceIn(`  %x = fadd i8 %y, 1, !dbg !7${nodes}`, { fragment: true })).toEqual(at12);
  expect(sourceIn("  %x = fadd i8 %y, 1, !dbg !7\n", { fragment: true })).toBeUndefined();
});

it("each part of a test has its own nodes", () => {
  const part = (name: string) =>
    `;--- ${name}.ll\n${moduleWith("  %x = fadd i8 1, 1, !dbg !7").replace("a.c", `${name}.c`)}`;
  const { diagnostics } = check(`; RUN: split-file %s %t\n${part("one")}${part("two")}`, { lit: true });
  const files = diagnostics.filter(({ rule }) => rule === "operand-type").map((found) => found.sourceLocation!.file);
  expect(files).toEqual(["one.c", "two.c"]);
});

it("the stack of a run has the source of each call, in other files too", () => {
  const file = (name: string, code: string) => ({
    path: `${name}.ll`,
    source: `${code}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "${name}.c", directory: "")
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = distinct !DISubprogram(name: "${name}", file: !1, line: 1, type: !DISubroutineType(types: !{}), spFlags: DISPFlagDefinition, unit: !0)
!5 = !DILocation(line: 2, column: 7, scope: !4)
`,
  });
  const { files } = run([
    file("main", "declare i8 @div(i8)\ndefine i32 @main() !dbg !4 {\n  call i8 @div(i8 0), !dbg !5\n  ret i32 0\n}"),
    file("div", "define i8 @div(i8 %n) !dbg !4 {\n  %q = udiv i8 1, %n, !dbg !5\n  ret i8 %q\n}"),
  ]);
  const fault = files[1]!.diagnostics.find(({ rule }) => rule === "division-by-zero");
  expect(fault).toMatchObject({ function: "@div", sourceLocation: { file: "div.c", line: 2, column: 7 } });
  expect(fault!.related.at(-1)).toMatchObject({
    path: "main.ll",
    function: "@main",
    sourceLocation: { file: "main.c", line: 2 },
  });
});
