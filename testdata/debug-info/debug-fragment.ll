; --- past the end
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !5, !DIExpression(DW_OP_LLVM_fragment, 16, 32), !4) ; error[debug-fragment]: ends at bit 48, but `n` has 32 bits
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

; --- all of it
; llvm: 15
define void @run(i32 %n) !dbg !3 {
  call void @llvm.dbg.value(metadata i32 %n, metadata !5, metadata !DIExpression(DW_OP_LLVM_fragment, 0, 32)), !dbg !4 ; error[debug-fragment]: covers all 32 bits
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

; --- a global behind a typedef
!used = !{!10}
!10 = !DIGlobalVariableExpression(var: !11, expr: !DIExpression(DW_OP_LLVM_fragment, 32, 8)) ; error[debug-fragment]: ends at bit 40
!11 = !DIGlobalVariable(name: "total", type: !DIDerivedType(tag: DW_TAG_typedef, baseType: !6))
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a part, an artificial variable, and one without a size
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !5, !DIExpression(DW_OP_LLVM_fragment, 16, 16), !4)
  #dbg_value(i32 %n, !DILocalVariable(scope: !3, type: !6, flags: DIFlagArtificial), !DIExpression(DW_OP_LLVM_fragment, 0, 64), !4)
  #dbg_value(i32 %n, !DILocalVariable(scope: !3), !DIExpression(DW_OP_LLVM_fragment, 0, 64), !4)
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
