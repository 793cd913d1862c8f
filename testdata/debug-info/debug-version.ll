; --- nothing that is stripped is verified
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !6, !DIExpression(), !4)
  %a = add i32 %n, 1, !dbg !1
  br label %next, !llvm.loop !10
next:
  ret void
}
!llvm.dbg.cu = !{!0} ; warning[debug-version]: missing
!llvm.dbg.sp = !{!3}
!10 = distinct !{!10, !8}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
!8 = !DILocation(line: 9, scope: !7)

; --- an old version
define void @run(i32 %n) !dbg !3 {
  call void @llvm.dbg.value(metadata i32 %n, metadata !5, metadata !DIExpression())
  ret void
}
!2 = !{i32 2, !"Debug Info Version", i32 1} ; warning[debug-version]: not 3
declare void @llvm.dbg.value(metadata, metadata, metadata)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!5 = !DILocalVariable(name: "n", scope: !3, type: !6)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- no list of units
define void @run() !dbg !3 { ; warning[debug-version]: missing
  ret void, !dbg !4
}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- the parser still checks
!llvm.dbg.cu = !{!0} ; warning[debug-version]: missing
!10 = !DIBasicType(bits: 8) ; error[debug-field]: `bits`
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
