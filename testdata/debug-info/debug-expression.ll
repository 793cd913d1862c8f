; --- an unknown word, also if unused
!10 = !DIExpression(DW_OP_derf) ; error[debug-expression]: not a DWARF operation

; --- a negative number
!10 = !DIExpression(DW_OP_consts, -1) ; error[debug-expression]: unsigned

; --- a field
!10 = !DIExpression(op: DW_OP_deref) ; error[debug-expression]: no fields

; --- invalid but unused
!10 = !DIExpression(DW_OP_constu)

; --- a missing argument
!used = !{!DIExpression(DW_OP_LLVM_fragment, 0)} ; error[debug-expression]: takes 2 arguments, but has 1

; --- an argument too many
!used = !{!DIExpression(DW_OP_deref, 1)} ; error[debug-expression]: expected an operation

; --- an unsupported operation
!used = !{!DIExpression(DW_OP_lit1)} ; error[debug-expression]: `DW_OP_lit1`

; --- a newer operation
; llvm: 19
!used = !{!DIExpression(DW_OP_neg)} ; error[debug-expression]: LLVM 19 does not allow

; --- a fragment in the middle
!used = !{!DIExpression(DW_OP_LLVM_fragment, 0, 8, DW_OP_deref)} ; error[debug-expression]: must come last

; --- a stack value in the middle
!used = !{!DIExpression(DW_OP_stack_value, DW_OP_deref)} ; error[debug-expression]: can follow

; --- a lone swap
!used = !{!DIExpression(DW_OP_swap)} ; error[debug-expression]: second value

; --- a late entry value
!used = !{!DIExpression(DW_OP_deref, DW_OP_LLVM_entry_value, 1)} ; error[debug-expression]: must come first

; --- a long entry value
!used = !{!DIExpression(DW_OP_LLVM_entry_value, 2)} ; error[debug-expression]: must be 1

; --- an entry value after an argument, in 15
; llvm: 15
!used = !{!DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_entry_value, 1)} ; error[debug-expression]: must come first

; --- numbers and encodings
!used = !{!DIExpression(6, DW_OP_LLVM_convert, 8, DW_ATE_signed, DW_OP_stack_value, DW_OP_LLVM_fragment, 0, 8)}

; --- nothing after a register is checked
!used = !{!DIExpression(DW_OP_breg7, 8, DW_OP_lit1)}
