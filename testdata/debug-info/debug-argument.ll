; --- two variables
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !10, !DIExpression(), !4)
  #dbg_value(i32 %n, !11, !DIExpression(), !4) ; error[debug-argument]: `m` and `n` both describe argument 1
  ret void
}
!10 = !DILocalVariable(name: "n", arg: 1, scope: !3)
!11 = !DILocalVariable(name: "m", arg: 1, scope: !3)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- equal nodes are one variable
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !10, !DIExpression(), !4)
  #dbg_value(i32 %n, !11, !DIExpression(), !4)
  ret void
}
!10 = !DILocalVariable(name: "n", arg: 1, scope: !3)
!11 = !DILocalVariable(name: "n", arg: 1, scope: !3)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- an inlined argument
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !10, !DIExpression(), !4)
  #dbg_value(i32 %n, !11, !DIExpression(), !DILocation(scope: !7, inlinedAt: !4))
  ret void
}
!10 = !DILocalVariable(name: "n", arg: 1, scope: !3)
!11 = !DILocalVariable(name: "m", arg: 1, scope: !7)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
