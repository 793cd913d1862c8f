; --- no unit
!used = !{!10}
!10 = distinct !DISubprogram(name: "run") ; error[debug-subprogram]: needs a `unit`

; --- a definition for a declaration
!used = !{!10}
!10 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0, declaration: !7) ; error[debug-subprogram]: cannot be a definition
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- a lost flag is one fault
define void @run(i32 %n) !dbg !3 {
  %twice = add i32 %n, %n, !dbg !4
  ret void
}
!3 = distinct !DISubprogram(name: "run", spFlags: 0, unit: !0) ; error[debug-subprogram]: cannot have a `unit`
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !DILocation(line: 2, scope: !3)

; --- calls in a declaration
!used = !{!10}
!10 = !DISubprogram(name: "member", spFlags: 0, flags: DIFlagAllCallsDescribed) ; error[debug-subprogram]: `DIFlagAllCallsDescribed`

; --- a declared declaration
!used = !{!10}
!10 = !DISubprogram(name: "member", spFlags: 0, declaration: !DISubprogram(spFlags: 0)) ; error[debug-subprogram]: a `declaration`

; --- a declared declaration, in 16
; llvm: 16
!used = !{!10}
!10 = !DISubprogram(name: "member", spFlags: 0, declaration: !DISubprogram(spFlags: 0))

; --- another's variable is one fault
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !10, !DIExpression(), !4)
  ret void
}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !{!10}) ; error[debug-subprogram]: belongs to `other`
!10 = !DILocalVariable(name: "n", scope: !7)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !DILocation(line: 2, scope: !3)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- another's variable, in 19
; llvm: 19
!used = !{!10}
!10 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !{!5})
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!5 = !DILocalVariable(name: "n", scope: !3, type: !6)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- an import that is not local
!used = !{!10}
!10 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !{!DIImportedEntity(tag: DW_TAG_imported_module, scope: !0)}) ; error[debug-subprogram]: is not local
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- two retained parameters with one number
; llvm: 23
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0, type: !4, retainedNodes: !{!5, !6}) ; error[debug-subprogram]: the same `arg`
!4 = !DISubroutineType(types: !{null})
!5 = !DILocalVariable(name: "a", arg: 1, scope: !3)
!6 = !DILocalVariable(name: "b", arg: 1, scope: !3)

; --- a retained global that is not local
; llvm: 23
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0, type: !4, retainedNodes: !{!5}) ; error[debug-subprogram]: not local to it
!4 = !DISubroutineType(types: !{null})
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "calls", scope: !0, type: !7)
!7 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "state", scope: !3)

; --- LLVM drops a retained type of another scope
; llvm: 23
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0, type: !4, retainedNodes: !{!DIBasicType(name: "int")})
!4 = !DISubroutineType(types: !{null})
