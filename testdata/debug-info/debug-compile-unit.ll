; --- not listed
define void @run(i32 %n) !dbg !3 {
  %twice = add i32 %n, %n
  ret void
}
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1) ; error[debug-compile-unit]: does not list it
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- not listed and not used
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1)
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- a wrong entry is one fault
!llvm.dbg.cu = !{!3} ; error[debug-compile-unit]: not a `!DISubprogram`
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- a reserved name
!llvm.dbg.sp = !{} ; error[debug-compile-unit]: is reserved
!llvm.module.flags = !{!2}
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- used after stripping
!llvm.dbg.cu = !{!0} ; warning[debug-version]: missing
!used = !{!3}
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1) ; error[debug-compile-unit]: still used
!1 = !DIFile(filename: "main.c", directory: "/src")
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- a struct among the enums
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, enums: !{!DICompositeType(tag: DW_TAG_structure_type)}) ; error[debug-compile-unit]: enumeration types
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- a retained definition
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, retainedTypes: !{!3}) ; error[debug-compile-unit]: subprogram definition
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- a static variable of a function in the compile unit
; llvm: 23
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, globals: !{!5}) ; error[debug-compile-unit]: local to a function
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0, type: !4)
!4 = !DISubroutineType(types: !{null})
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "calls", scope: !3, type: !7)
!7 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "state", scope: !3)
