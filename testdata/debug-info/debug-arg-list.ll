; --- numbered
!10 = !DIArgList(i32 1) ; error[debug-arg-list]: a numbered node

; --- numbered, in 16
; llvm: 16
!10 = !DIArgList(i32 1)

; --- attached
define void @run(i32 %n) !dbg !3 {
  %twice = add i32 %n, %n, !note !DIArgList() ; error[debug-arg-list]: an attachment
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- holding a node
define void @run(i32 %n) !dbg !3 {
  #dbg_value(!DIArgList(!6), !5, !DIExpression(), !4) ; error[debug-arg-list]: not a `!DIBasicType`
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!5 = !DILocalVariable(name: "n", scope: !3, type: !6)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
