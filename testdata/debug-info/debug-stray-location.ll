; --- under another attachment
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !origin !10
  ret void
}
!10 = !{!"line", !4} ; error[debug-stray-location]: may not refer to
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- loop metadata under another name
define void @run(i32 %n) !dbg !3 {
  br label %next, !loop !10
next:
  ret void
}
!10 = distinct !{!10, !4} ; error[debug-stray-location]: may not refer to
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- an inlined location under another name
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !origin !10
  ret void
}
!10 = !DILocation(scope: !7, inlinedAt: !4) ; error[debug-stray-location]: may not refer to
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- under a record's variable
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !10, !DIExpression(), !4)
  ret void
}
!10 = !DILocalVariable(scope: !3, annotations: !{!4}) ; error[debug-stray-location]: may not refer to
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- first reached as loop metadata
define void @run(i32 %n) !dbg !3 {
  br label %next, !llvm.loop !10
next:
  %a = add i32 %n, 1, !origin !10
  ret void
}
!10 = distinct !{!10, !4}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- under named metadata
!used = !{!10}
!10 = !{!4}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
