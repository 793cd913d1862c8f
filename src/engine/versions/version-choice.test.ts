import { expect, test } from "vitest";
import { check, fix, format } from "../../index.js";
import { parse } from "../../model/index.js";
import { Project } from "../../testing/project.js";

const newSyntax = "declare void @f() noipa\n";
const from = (producer) => `${newSyntax}!llvm.ident = !{!0}\n!0 = !{!"${producer}"}\n`;
const fromClang23 = from("clang version 23.1.0");
const said = "judged as LLVM 23, because `!llvm.ident` names clang 23";

test.each([
  fromClang23,
  from("Debian clang version 23.1.3 (1)"),
  fromClang23.replaceAll("\n", "\r\n"),
  `/* " */ ; /*\nsource_filename = "/*"\n${fromClang23}/* the end */\n`,
  `${newSyntax}!1 = !{!"clang version 23.0.0git"}\n!0 = !{!"clang version 19.1.7"}\n  !llvm.ident=!{!0,\n !1}`,
])("a file that names clang 23 is judged as LLVM 23: %j", (source) => {
  expect(check(source)).toMatchObject({ diagnostics: [], llvmVersion: 23, note: said });
  expect(fix(source)).toMatchObject({ output: source, llvmVersion: 23, note: said });
  expect(parse(source).llvmVersion).toBe(23);
});

test.each([
  newSyntax,
  from("clang version 22.1.0"),
  from("clang version 2.3"),
  from("rustc version 23.0"),
  fromClang23.replace("!llvm.ident", "; !llvm.ident"),
  fromClang23.replace("!llvm.ident = !{!0}", "/*\n$&\n*/"),
  `${from("mine")}/*\n!0 = !{!"clang version 23.1.0"}\n*/\n`,
  fromClang23.replace("!llvm.ident", "!llvm.identity"),
  `${from("mine")}!other = !{!1}\n!1 = !{!"clang version 23.1.0"}\n`,
  `${from("mine")}; !0 = !{!"clang version 23.1.0"}\n`,
])("any other is judged by the default, and told of the flag: %j", (source) => {
  const result = check(source);
  expect(result.diagnostics.map(({ notes }) => notes)).toEqual([[expect.stringContaining("`--llvm-version 23`")]]);
  expect(Object.keys(result)).toEqual(["path", "diagnostics", "source"]);
  expect(parse(source).llvmVersion).toBe(22);
});

test("a version that was chosen wins", () => {
  const { diagnostics, note } = check(fromClang23, { llvmVersion: 22 });
  expect([diagnostics.length, note]).toEqual([1, undefined]);
  expect(parse(fromClang23, { llvmVersion: 19 }).llvmVersion).toBe(19);
});

test("a file from a still newer clang is told so", () => {
  const source = from("clang version 99.0.0");
  expect(check(source)).toMatchObject({
    diagnostics: [],
    note: expect.stringMatching(/may be false.*clang 99.*newer/),
  });
  expect(check(source, { llvmVersion: 23 }).note).toMatch(/^`!llvm.ident` names clang 99, which is newer/);
});

test("the library's report says it once for all files", () => {
  expect(format(["a.ll", "b.ll", "c.ll"].map((path) => check(fromClang23, { path })))).toBe(
    `note: a.ll and 2 other files: ${said}\nchecked 3 files: no problems\n`,
  );
});

test.each([
  "text",
  "json",
  "sarif",
  "github",
  "gitlab",
  "compact",
  "compact --output report.txt",
  "gitlab --statistics",
])("the command line says it once with --format %s", (flags) => {
  const project = new Project({ "new.ll": fromClang23, "plain.ll": "@g = global i8 0\n" });
  const { code, out, err } = project.run(`check --max-warnings 0 --format ${flags}`);
  expect([code, (out + err).split(said).length - 1]).toEqual([0, 1]);
});

test("`irsem settings` shows the version that the file names, unless one was chosen", () => {
  const project = new Project({ "new.ll": fromClang23, "plain.ll": newSyntax });
  const shown = (args) => JSON.parse(project.run(`settings -f json ${args}`).out).llvmVersion;
  expect(shown("new.ll")).toEqual({ value: 23, origin: "the file's `!llvm.ident`" });
  expect(shown("new.ll --llvm-version 22")).toEqual({ value: 22, origin: "the command line" });
  for (const path of ["plain.ll", "missing.ll"]) expect(shown(path)).toEqual({ value: 22, origin: "the default" });
});

test("where the versions of a range want opposite fixes, the note names the error of the other side", () => {
  const source = `!llvm.dbg.cu = !{!1}
!llvm.module.flags = !{!0}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = distinct !DICompileUnit(language: DW_LANG_C99, file: !2, enums: !{})
!2 = !DIFile(filename: "a.c", directory: "/")
!3 = distinct !DISubprogram(name: "f", type: !DISubroutineType(types: !{null}), spFlags: DISPFlagDefinition, unit: !1, retainedNodes: !{!4})
!4 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "E", scope: !3)
define void @f() !dbg !3 { ret void }
`;
  const { output, diagnostics } = fix(source, { llvmVersion: "22-23" });
  expect(output).toBe(source);
  expect(diagnostics.flatMap(({ notes }) => notes)).toContainEqual(
    expect.stringMatching(/is not kept: .*`enums` of a compile unit/),
  );
});

test.each([
  ["denormal_fpenv(preservesign)", '"denormal-fp-math"="preserve-sign,preserve-sign"'],
  ["nooutline", '"nooutline"'],
])("%s becomes a string safely only if no version of the range ignores that", (keyword, string) => {
  const using = (attribute) => `declare void @f() ${attribute}\ndeclare void @g() ${attribute}\n`;
  expect(fix(using(keyword), { llvmVersion: "20-22" }).output).toBe(using(string));
  const { output, diagnostics } = fix(using(keyword), { llvmVersion: "22-23" });
  expect(output).toBe(using(keyword));
  expect(diagnostics[0].fix.kind).toBe("behavior-change");
  expect(diagnostics[0].notes).toContain("what the fix writes has no effect under LLVM 23");
  expect(fix(using(keyword), { llvmVersion: "22-23", unsafe: true }).output).toBe(using(string));
});
