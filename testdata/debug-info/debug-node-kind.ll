; --- a misspelt kind is not a wrong reference as well
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_typedef, baseType: !11)
!11 = !DIBasicTyp(name: "int") ; error[debug-node-kind]: `!DIBasicTyp` is not a kind of node

; --- a name that every object has
!10 = !constructor(name: 1) ; error[debug-node-kind]: is not a kind

; --- a newer kind, whose fields are not judged
; llvm: 19
!used = !{!10}
!10 = !DIFixedPointType(name: "Volt") ; error[debug-node-kind]: LLVM 19 has no

; --- assignment IDs before 16
; llvm: 15
!10 = distinct !DIAssignID() ; error[debug-node-kind]: LLVM 15 has no

; --- in named metadata
!used = !{!DIBasicType(name: "int")} ; error[debug-node-kind]: inside named metadata

; --- an expression in named metadata
!used = !{!DIExpression()}
