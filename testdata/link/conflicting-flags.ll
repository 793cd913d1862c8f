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

; --- an override comes too late
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"k", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"k", i32 2} ; warning[conflicting-flags]: is `i32 2` here, but `i32 1`
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 4, !"k", i32 3}

; --- a warning that became a maximum meets a minimum
!llvm.module.flags = !{!0}
!0 = !{i32 2, !"k", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 7, !"k", i32 2}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 8, !"k", i32 3} ; warning[conflicting-flags]: behavior 8 here, but 7

; --- an override of any value wins
!llvm.module.flags = !{!0}
!0 = !{i32 4, !"k", [2 x i32] [i32 1, i32 2]}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"k", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"k", i32 2}

; --- an override breaks a requirement
!llvm.module.flags = !{!0, !1}
!0 = !{i32 1, !"k", i32 1}
!1 = !{i32 3, !"r", !{!"k", i32 1}} ; warning[conflicting-flags]: is required to be `i32 1`, but linking makes it `i32 2`
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 4, !"k", i32 2}

; --- a minimum that a file lacks breaks a requirement
!llvm.module.flags = !{!0, !1}
!0 = !{i32 8, !"k", i32 1}
!1 = !{i32 3, !"r", !{!"k", i32 1}} ; warning[conflicting-flags]: linking makes it `i32 0`
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"other", i32 2}

; --- joining lists breaks a requirement
!llvm.module.flags = !{!0, !1}
!0 = !{i32 5, !"k", !{i32 1}}
!1 = !{i32 3, !"r", !{!"k", !{i32 1}}} ; warning[conflicting-flags]: joins it
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 5, !"k", !{i32 2}}

; --- floats are compared by their bits
!llvm.module.flags = !{!0, !1}
!0 = !{i32 1, !"same", float 1.0}
!1 = !{i32 1, !"sign", double 0.0}
; +++
!llvm.module.flags = !{!0, !1}
!0 = !{i32 1, !"same", float 0x3FF0000000000000}
!1 = !{i32 1, !"sign", double -0.0} ; warning[conflicting-flags]: is `double -0.0` here, but `double 0.0`

; --- lists are compared to their end
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"k", !{!{!{!{!{!"x"}}}}}}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"k", !{!{!{!{!{!"y"}}}}}} ; warning[conflicting-flags]

; --- a rewritten flag still has a behavior
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"PIE Level", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 8, !"PIE Level", i32 2} ; warning[conflicting-flags]: behavior 8 here, but 7

; --- Objective-C's version has to be equal
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"Objective-C Version", i32 1}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"Objective-C Version", i32 2} ; warning[conflicting-flags]

; --- Swift's version in the upper bytes of an old flag
!llvm.module.flags = !{!0}
!0 = !{i32 4, !"Objective-C Garbage Collection", i32 84150016}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 4, !"Objective-C Garbage Collection", i32 84215552} ; warning[conflicting-flags]: Swift Minor Version

; --- spaces in Objective-C's section do not count
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"Objective-C Image Info Section", !"a, b"}
; +++
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"Objective-C Image Info Section", !"a,b"}
