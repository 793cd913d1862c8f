; --- a plain parameter
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !5, !DIExpression(DW_OP_LLVM_entry_value, 1), !4) ; error[debug-entry-value]: except for a `swiftasync`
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

; --- after an argument
define void @run(i32 %n) !dbg !3 {
  #dbg_value(!DIArgList(i32 %n), !5, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_entry_value, 1), !4) ; error[debug-entry-value]: entry value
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

; --- the exceptions
define void @run(ptr swiftasync %frame) !dbg !3 {
  #dbg_value(ptr %frame, !5, !DIExpression(DW_OP_LLVM_entry_value, 1), !4)
  #dbg_value(i32 poison, !5, !DIExpression(DW_OP_LLVM_entry_value, 1), !4)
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

; --- no exceptions in 16
; llvm: 16
define void @run(i32 %n) !dbg !3 {
  call void @llvm.dbg.value(metadata i32 poison, metadata !5, metadata !DIExpression(DW_OP_LLVM_entry_value, 1)), !dbg !4 ; error[debug-entry-value]: entry value
  ret void
}
declare void @llvm.dbg.value(metadata, metadata, metadata)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!5 = !DILocalVariable(name: "n", scope: !3, type: !6)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
