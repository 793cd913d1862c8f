; --- on arithmetic
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !DIAssignID !9 ; error[debug-assign-id]: is only for
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!9 = distinct !DIAssignID()

; --- on another intrinsic, in 19
; llvm: 19
define void @run(i32 %n) !dbg !3 {
  call void @llvm.donothing(), !DIAssignID !9 ; error[debug-assign-id]: is only for
  ret void
}
declare void @llvm.donothing()
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!9 = distinct !DIAssignID()

; --- on another intrinsic
define void @run(i32 %n) !dbg !3 {
  call void @llvm.donothing(), !DIAssignID !9
  ret void
}
declare void @llvm.donothing()
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!9 = distinct !DIAssignID()

; --- the parser drops an attachment whose ID is defined before it
!9 = distinct !DIAssignID()
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !DIAssignID !9
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- across functions
define void @run(i32 %n) !dbg !3 {
  #dbg_assign(i32 %n, !5, !DIExpression(), !9, ptr poison, !DIExpression(), !4) ; error[debug-assign-id]: another function
  ret void
}
define void @other() {
  %slot = alloca i32, !DIAssignID !9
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
!9 = distinct !DIAssignID()

; --- a comment in another function
define void @run(i32 %n) !dbg !3 {
  #dbg_assign(i32 %n, !5, !DIExpression(), !9, ptr poison, !DIExpression(), !4)
  ret void
}
define void @other() {
  %slot = alloca i32 ; , !DIAssignID !9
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
!9 = distinct !DIAssignID()

; --- used as a value
define void @run(i32 %n) !dbg !3 {
  %slot = alloca i32, !DIAssignID !9
  #dbg_value(!9, !5, !DIExpression(), !4) ; error[debug-assign-id]: can use the ID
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
!9 = distinct !DIAssignID()
