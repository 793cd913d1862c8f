; --- an array of nothing
!used = !{!10}
!10 = !DICompositeType(tag: DW_TAG_array_type) ; error[debug-type]: `baseType`

; --- an array of nothing, in 16
; llvm: 16
!used = !{!10}
!10 = !DICompositeType(tag: DW_TAG_array_type)

; --- a vector without a length
!used = !{!10}
!10 = !DICompositeType(tag: DW_TAG_array_type, baseType: !6, flags: DIFlagVector, elements: !{}) ; error[debug-type]: exactly one subrange
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a null element
!used = !{!10}
!10 = !DICompositeType(tag: DW_TAG_structure_type, elements: !{null}) ; error[debug-type]: `null`

; --- a null element, in 19
; llvm: 19
!used = !{!10}
!10 = !DICompositeType(tag: DW_TAG_structure_type, elements: !{null})

; --- a set of floats
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_set_type, baseType: !DIBasicType(encoding: DW_ATE_float)) ; error[debug-type]: of a set

; --- a member of a file
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_ptr_to_member_type, baseType: !6, extraData: !1) ; error[debug-type]: must be a type
!1 = !DIFile(filename: "main.c", directory: "/src")
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a member's data
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_member, baseType: !6, extraData: !{i32 1, i32 2}) ; error[debug-type]: a tuple of one constant
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a member's data, in 19
; llvm: 19
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_member, baseType: !6, extraData: !{i32 1, i32 2})
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a fixed-point encoding
!used = !{!10}
!10 = !DIFixedPointType(encoding: DW_ATE_signed) ; error[debug-type]: `DW_ATE_signed_fixed`

; --- a ratio with a factor
!used = !{!10}
!10 = !DIFixedPointType(encoding: DW_ATE_signed_fixed, kind: Rational, factor: 2) ; error[debug-type]: `factor` is not for

; --- a ratio
!used = !{!10}
!10 = !DIFixedPointType(encoding: DW_ATE_unsigned_fixed, kind: Rational, numerator: 1, denominator: 3)
