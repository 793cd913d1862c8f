; --- a misspelt field is not missing as well
!10 = !DIFile(filname: "a.c", directory: "") ; error[debug-field]: has no field `filname`

; --- a name that every object has
!10 = !DIBasicType(constructor: 1) ; error[debug-field]: has no field `constructor`

; --- no names
!10 = !DIFile("a.c", "/src") ; error[debug-field]: needs a field name

; --- repeated
!10 = !DIBasicType(size: 8, size: 8) ; error[debug-field]: given twice

; --- missing
!10 = !DIDerivedType(tag: DW_TAG_pointer_type) ; error[debug-field]: required field `baseType`

; --- too new
; llvm: 19
!10 = !DIBasicType(dataSize: 7) ; error[debug-field]: in LLVM 19

; --- a global needs a name in 14
; llvm: 14
!10 = !DIGlobalVariable(isDefinition: false) ; error[debug-field]: `name`

; --- but not in 15
; llvm: 15
!10 = !DIGlobalVariable(isDefinition: false)

; --- half a checksum
!10 = !DIFile(filename: "a.c", directory: "", checksumkind: CSK_MD5) ; error[debug-field]: needs the field `checksum`

; --- no language
!0 = distinct !DICompileUnit(file: !1) ; error[debug-field]: `language` or `sourceLanguageName`
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- two languages
!0 = distinct !DICompileUnit(language: DW_LANG_C, sourceLanguageName: DW_LNAME_C, file: !1) ; error[debug-field]: not both
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- a version without a name
!0 = distinct !DICompileUnit(language: DW_LANG_C, sourceLanguageVersion: 1, file: !1) ; error[debug-field]: `sourceLanguageName`
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- a name and a version
!0 = distinct !DICompileUnit(sourceLanguageName: DW_LNAME_C, sourceLanguageVersion: 1, file: !1)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- a wrong file in a unit that nothing verifies does not hide a missing language
!0 = distinct !DICompileUnit(file: !{}) ; error[debug-field]: language

; --- a subprogram without a type
; llvm: 23
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0) ; error[debug-field]: lacks the required field `type`
!4 = !DISubroutineType(types: !{null})

; --- a dialect, and a basic type with a place
; llvm: 23
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, dialect: DW_LLVM_LANG_DIALECT_simt, retainedTypes: !{!DIBasicType(name: "byte", file: !1, line: 3, scope: !1)})
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0, type: !4)
!4 = !DISubroutineType(types: !{null})
