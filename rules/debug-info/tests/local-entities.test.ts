import { expect, test } from "vitest";
import { fix } from "../../../src/index.js";

function moduleWith(unit, subprogram, type = "type: !4") {
  return `define void @f() !dbg !3 {
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1${unit})
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(spFlags: DISPFlagDefinition, unit: !0${type && `, ${type}`}${subprogram})
!4 = !DISubroutineType(types: !11)
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "calls", scope: !3, type: !7)
!7 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "state", scope: !3)
!8 = !DILocalVariable(name: "n", scope: !3)
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "total", scope: !0, type: !7)
!11 = !{!7}
`;
}

function fixed(source, llvmVersion) {
  const { output, diagnostics } = fix(source, { llvmVersion });
  expect(diagnostics).toEqual([]);
  return output;
}

const retaining = moduleWith(", globals: !{!9}", ", retainedNodes: !{!8, !7, !5}");
const listing = moduleWith(", globals: !{!9, !5}, enums: !{!7}", ", retainedNodes: !{!8}");

test("a function's types and static variables move to the compile unit for LLVM 22", () => {
  expect(fixed(retaining, 22)).toBe(listing);
});

test("they move back for LLVM 23", () => {
  expect(fixed(listing, 23)).toBe(moduleWith(", globals: !{!9}, enums: !{}", ", retainedNodes: !{!8, !7, !5}"));
});

test("a tuple that is also the function's signature stays as it is", () => {
  expect(fixed(moduleWith("", ", retainedNodes: !11"), 22)).toBe(moduleWith(", enums: !{!7}", ", retainedNodes: !{}"));
});

test.each(["", "type: null"])("a subprogram with %j gets a type for LLVM 23", (type) => {
  expect(fixed(moduleWith("", "", type), 23)).toBe(moduleWith("", "", "type: !DISubroutineType(types: !{})"));
});
