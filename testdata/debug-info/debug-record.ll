; --- an unknown kind
define void @run(i32 %n) !dbg !3 {
  #dbg_valeu(i32 %n, !5, !DIExpression(), !4) ; error[debug-record]: not a kind of debug record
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

; --- a newer kind
; llvm: 19
define void @run(i32 %n) !dbg !3 {
  #dbg_declare_value(i32 %n, !5, !DIExpression(), !4) ; error[debug-record]: LLVM 19 has no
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

; --- no location
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !5, !DIExpression()) ; error[debug-record]: takes 4 operands, not 3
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

; --- a string for a node
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !"n", !DIExpression(), !4) ; error[debug-record]: must be a node
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- before a phi
define void @run(i32 %n) !dbg !3 {
  br label %next
next:
  #dbg_value(i32 %n, !5, !DIExpression(), !4) ; error[debug-record]: before a `phi`
  %m = phi i32 [ 1, %0 ]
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

; --- before a phi, but stripped
define void @run(i32 %n) !dbg !3 {
  br label %next
next:
  #dbg_value(i32 %n, !5, !DIExpression(), !4)
  %m = phi i32 [ 1, %0 ]
  ret void
}
!llvm.dbg.cu = !{!0} ; warning[debug-version]: missing
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!5 = !DILocalVariable(name: "n", scope: !3, type: !6)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- after the terminator
define void @run(i32 %n) !dbg !3 {
  ret void
  #dbg_value(i32 %n, !5, !DIExpression(), !4) ; error[debug-record]: no instruction follows
  #dbg_value(i32 0, !5, !DIExpression(), !4)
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

; --- LLVM 23 checks the location of a record that it would drop
; llvm: 23
define void @f() {
  #dbg_value(i32 0, !{}, !DIExpression(), !{}) ; error[debug-record]: must be a `!DILocation` ; warning[debug-version]: drops all debug info
  ret void
}
