; --- values that must be equal
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"mine", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"mine", i32 2} ; warning[conflicting-flags]: is `i32 2` here, but `i32 1`

; --- behaviors
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"mine", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 2, !"mine", i32 1} ; warning[conflicting-flags]: has the merge behavior 2 here, but 1

; --- two overrides
!llvm.module.flags = !{!0}
!0 = !{i32 4, !"mine", !"a"}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 4, !"mine", !"b"} ; warning[conflicting-flags]

; --- an override wins
!llvm.module.flags = !{!0}
!0 = !{i32 4, !"mine", i32 3}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"mine", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"mine", i32 2}

; --- a warning meets a maximum
!llvm.module.flags = !{!0}
!0 = !{i32 2, !"mine", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 7, !"mine", i32 2}

; --- a flag that LLVM rewrites
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"PIC Level", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 8, !"PIC Level", i32 2}
