; --- valid
!llvm.ident = !{!0}
!llvm.commandline = !{!0}
!own = !{!0, !1, !DIExpression()}

!0 = !{!"text"}
!1 = !{i32 1, null}

; --- a tuple in place
!own = !{!{!"text"}} ; error[named-metadata]: written in place

; --- two strings
!llvm.ident = !{!0}

!0 = !{!"compiler", !"1.0"} ; error[named-metadata]: takes 1 operand

; --- a number
!llvm.commandline = !{!0}

!0 = !{i32 1} ; error[named-metadata]: needs a string
