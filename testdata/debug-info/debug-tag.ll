; --- the tag of another kind
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_array_type, baseType: !6) ; error[debug-tag]: `DW_TAG_array_type`
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a number
!used = !{!10}
!10 = !DIBasicType(tag: 999) ; error[debug-tag]: `999`

; --- a newer tag
; llvm: 16
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_template_alias, baseType: !6) ; error[debug-tag]: `DW_TAG_template_alias`
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a variable that is no static member
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_variable, baseType: !6) ; error[debug-tag]: static member
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a macro type
!used = !{!10}
!10 = !DIMacro(type: DW_MACINFO_start_file, name: "A") ; error[debug-tag]: the type `DW_MACINFO_start_file`

; --- the null tag
!used = !{!10}
!10 = !GenericDINode(tag: 0) ; error[debug-tag]: null tag

; --- an address space on a typedef
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_typedef, baseType: !6, dwarfAddressSpace: 0) ; error[debug-tag]: is only for
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a rank on a struct
!used = !{!10}
!10 = !DICompositeType(tag: DW_TAG_structure_type, rank: 1) ; error[debug-tag]: `DW_TAG_array_type`

; --- valid tags
!used = !{!10}
!10 = !{!11, !12, !13}
!11 = !DIDerivedType(tag: 15, baseType: !6, dwarfAddressSpace: 1)
!12 = !DIDerivedType(tag: DW_TAG_variable, baseType: !6, flags: DIFlagStaticMember)
!13 = !DICompositeType(tag: DW_TAG_structure_type, rank: null)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
