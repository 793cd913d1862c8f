; --- two lengths
!used = !{!10}
!10 = !DIGenericSubrange(count: 2, upperBound: 1, lowerBound: 0, stride: 1) ; error[debug-subrange]: not both

; --- a negative constant
!used = !{!10}
!10 = !DISubrange(count: i64 -2) ; error[debug-subrange]: less than -1

; --- no length, in 16
; llvm: 16
!used = !{!10}
!10 = !DISubrange(lowerBound: 1) ; error[debug-subrange]: needs a `count`

; --- no length
!used = !{!10}
!10 = !DISubrange(lowerBound: 1)

; --- no length, in Fortran
; llvm: 16
!0 = distinct !DICompileUnit(language: DW_LANG_Fortran90, file: !1, retainedTypes: !{!10})
!10 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, elements: !{!DISubrange(lowerBound: 1)})
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
