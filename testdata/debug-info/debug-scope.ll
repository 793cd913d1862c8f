; --- the locations of another function are one fault
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !dbg !8 ; error[debug-scope]: in the subprogram `other`, not in that of `@run`
  %b = add i32 %a, 1, !dbg !8
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
!8 = !DILocation(line: 9, scope: !7)

; --- inlined into another function
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !dbg !DILocation(scope: !3, inlinedAt: !8) ; error[debug-scope]: `other`
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
!8 = !DILocation(line: 9, scope: !7)

; --- inlined here
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !dbg !DILocation(scope: !DILexicalBlock(scope: !7), inlinedAt: !4)
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- in loop metadata
define void @run(i32 %n) !dbg !3 {
  br label %next, !llvm.loop !10
next:
  ret void
}
!10 = distinct !{!10, !8} ; error[debug-scope]: `other`
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
!8 = !DILocation(line: 9, scope: !7)

; --- a function without a subprogram
define void @plain() {
  ret void, !dbg !4
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- a record's location
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !5, !DIExpression(), !8) ; error[debug-scope]: its location is in `other`
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!5 = !DILocalVariable(name: "n", scope: !3, type: !6)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
!8 = !DILocation(line: 9, scope: !7)

; --- a call's location is one fault
; llvm: 15
define void @run(i32 %n) !dbg !3 {
  call void @llvm.dbg.value(metadata i32 %n, metadata !5, metadata !DIExpression()), !dbg !8 ; error[debug-scope]: its location is in `other`
  ret void
}
declare void @llvm.dbg.value(metadata, metadata, metadata)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!5 = !DILocalVariable(name: "n", scope: !3, type: !6)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
!8 = !DILocation(line: 9, scope: !7)

; --- a label
define void @run(i32 %n) !dbg !3 {
  #dbg_label(!DILabel(scope: !7, name: "again", file: !1, line: 1), !4) ; error[debug-scope]: `again` of `other`
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- a record wholly of another function
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !DILocalVariable(scope: !7), !DIExpression(), !8)
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
!8 = !DILocation(line: 9, scope: !7)

; --- a declaration as scope
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !dbg !10
  ret void
}
!10 = !DILocation(scope: !11) ; error[debug-scope]: only a declaration
!11 = !DISubprogram(name: "member", spFlags: 0)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
