; --- both references
!used = !{!10}
!10 = !DISubroutineType(types: null, flags: DIFlagLValueReference | DIFlagRValueReference) ; error[debug-flags]: exclude each other

; --- a retired flag, as a number
!used = !{!10}
!10 = !DICompositeType(tag: DW_TAG_structure_type, flags: 16) ; error[debug-flags]: `DIFlagReservedBit4`

; --- other kinds are not checked
!used = !{!10}
!10 = !DIBasicType(flags: DIFlagLValueReference | DIFlagRValueReference)
