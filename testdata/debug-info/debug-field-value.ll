; --- too large
!10 = !DILocation(column: 65536, scope: !3) ; error[debug-field-value]: from 0 to 65535
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- just past 64 bits
!10 = !DIBasicType(size: 18446744073709551616) ; error[debug-field-value]: to 18446744073709551615

; --- minus zero
!10 = !DIBasicType(align: -0) ; error[debug-field-value]: unsigned

; --- a count below -1
!10 = !DISubrange(count: -2) ; error[debug-field-value]: from -1

; --- a metadata string for a string
!10 = !DIBasicType(name: !"int") ; error[debug-field-value]: takes a string, not a metadata string

; --- a number for a boolean
!10 = !DINamespace(scope: null, exportSymbols: 1) ; error[debug-field-value]: `true` or `false`

; --- a word of another family
!10 = !DIBasicType(tag: DW_ATE_signed) ; error[debug-field-value]: is not a DWARF tag

; --- an unknown flag
!10 = !DIBasicType(flags: DIFlagPublic | DIFlagZero) ; error[debug-field-value]: `DIFlagZero` is not

; --- joined tags
!10 = !DIBasicType(tag: 1 | 2) ; error[debug-field-value]: a union of flags

; --- a newer word
; llvm: 15
!10 = !DICompositeType(tag: DW_TAG_class_type, runtimeLang: DW_LANG_Zig) ; error[debug-field-value]: LLVM 15 does not know

; --- a computed size in 19
; llvm: 19
!10 = !DIStringType(size: !DIExpression()) ; error[debug-field-value]: takes an integer

; --- no scope
!10 = !DILocation(scope: null) ; error[debug-field-value]: cannot be `null`

; --- an empty name
!10 = !DIGlobalVariable(name: "") ; error[debug-field-value]: cannot be empty

; --- negative and unsigned
!10 = !DIEnumerator(name: "all", value: -1, isUnsigned: true) ; error[debug-field-value]: negative

; --- the limits
!10 = !DIBasicType(tag: 65535, size: 18446744073709551615, flags: DIFlagPublic | 64)
!11 = !DISubrange(count: -1, lowerBound: -9223372036854775808)
!12 = !DIStringType(size: !DIExpression())

; --- metadata as a value
!0 = !DITemplateValueParameter(value: metadata undef) ; error[debug-field-value]: value
