; --- a nameless module
!used = !{!10}
!10 = !DIModule(scope: null, name: "") ; error[debug-incomplete]: needs a name

; --- a line without a file
!used = !{!10}
!10 = !DISubprogram(name: "member", spFlags: 0, line: 3) ; error[debug-incomplete]: needs a `file`

; --- a column without a line
!used = !{!10}
!10 = !DILexicalBlock(scope: !3, line: 0, column: 3) ; error[debug-incomplete]: needs a `line`
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- a global without a type
!used = !{!10}
!10 = !DIGlobalVariable(name: "total") ; error[debug-incomplete]: needs a `type`

; --- a declared global without a type
!used = !{!10}
!10 = !DIGlobalVariable(name: "total", isDefinition: false)

; --- a type with a line and no file
; llvm: 23
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, retainedTypes: !{!5})
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0, type: !4)
!4 = !DISubroutineType(types: !{null})
!5 = !DICompositeType(tag: DW_TAG_structure_type, line: 3) ; error[debug-incomplete]: needs a `file`
