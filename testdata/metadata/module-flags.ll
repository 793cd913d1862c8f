; --- valid
declare void @g()

!llvm.module.flags = !{!0, !1, !2, !3, !4, !5, !6}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 5, !"list", !{!"a"}}
!3 = !{i32 3, !"list", !{!"list", !{!"a"}}}
!4 = !{i32 3, !"list", !{!"wchar_size", i32 4}}
!5 = !{i32 5, !"CG Profile", !{!{ptr @g, null, i64 1}}}
!6 = !{i32 2, !"anything", null}

; --- no value
!llvm.module.flags = !{!0}

!0 = !{i32 1, !"a"} ; error[module-flags]: takes 3 operands

; --- no key
!llvm.module.flags = !{!0}

!0 = !{i32 1, i32 1, i32 1} ; error[module-flags]: needs a string

; --- an unknown behavior
!llvm.module.flags = !{!0}

!0 = !{i32 9, !"a", i32 1} ; error[module-flags]: from 1 to 8

; --- a behavior that is no integer
!llvm.module.flags = !{!0}

!0 = !{!"error", !"a", i32 1} ; error[module-flags]: not `!"error"`

; --- minimum on LLVM 14
; llvm: 14
!llvm.module.flags = !{!0}

!0 = !{i32 8, !"a", i32 1} ; error[module-flags]: from 1 to 7

; --- a negative minimum
!llvm.module.flags = !{!0}

!0 = !{i32 8, !"a", i32 -1} ; error[module-flags]: not negative

; --- a flag that LLVM turns into a minimum
!llvm.module.flags = !{!0}

!0 = !{i32 1, !"PIC Level", i32 -1} ; error[module-flags]: not negative

; --- the maximum of a string
!llvm.module.flags = !{!0}

!0 = !{i32 7, !"a", !"b"} ; error[module-flags]: needs an integer

; --- appending a number
!llvm.module.flags = !{!0}

!0 = !{i32 5, !"a", i32 1} ; error[module-flags]: needs a node

; --- one key twice
!llvm.module.flags = !{!0, !1}

!0 = !{i32 1, !"a", i32 1}
!1 = !{i32 2, !"a", i32 1} ; error[module-flags]: set twice

; --- one node twice
!llvm.module.flags = !{!0}
!llvm.module.flags = !{!0} ; error[module-flags]: set twice

!0 = !{i32 1, !"a", i32 1}

; --- a key that LLVM renames
!llvm.module.flags = !{!0, !1}

!0 = !{i32 1, !"amdhsa_code_object_version", i32 500}
!1 = !{i32 1, !"amdgpu_code_object_version", i32 500} ; error[module-flags]: set twice

; --- a requirement that is no pair
!llvm.module.flags = !{!0}

!0 = !{i32 3, !"a", !{!"b"}} ; error[module-flags]: takes 2 operands

; --- a missing requirement
!llvm.module.flags = !{!0}

!0 = !{i32 3, !"a", !{!"b", i32 1}} ; error[module-flags]: is not set

; --- a requirement of another type
!llvm.module.flags = !{!0, !1}

!0 = !{i32 3, !"a", !{!"b", i64 1}} ; error[module-flags]: required value
!1 = !{i32 1, !"b", i32 1}

; --- a requirement on a faulty flag is no second fault
!llvm.module.flags = !{!0, !1}

!0 = !{i32 3, !"a", !{!"b", i32 1}}
!1 = !{i32 0, !"b", i32 1} ; error[module-flags]: from 1 to 8

; --- the size of wchar_t
!llvm.module.flags = !{!0}

!0 = !{i32 1, !"wchar_size", !"4"} ; error[module-flags]: needs an integer

; --- linker options
!llvm.module.flags = !{!0}

!0 = !{i32 6, !"Linker Options", !{}} ; error[module-flags]: no longer

; --- a variable in the call graph
@v = global i8 0

!llvm.module.flags = !{!0}

!0 = !{i32 5, !"CG Profile", !{!{ptr @v, null, i64 1}}} ; error[module-flags]: a function or `null`

; --- half of a pair
!llvm.module.flags = !{!0}

!0 = !{i32 1, !"aarch64-elf-pauthabi-platform", i32 2} ; error[module-flags]: pauthabi-version

; --- a Swift version both packed into the old flag and on its own
!llvm.module.flags = !{!0, !1}
!0 = !{i32 1, !"Objective-C Garbage Collection", i32 1792}
!1 = !{i32 1, !"Swift ABI Version", i32 7} ; error[module-flags]: set twice

; --- only on its own
!llvm.module.flags = !{!0, !1}
!0 = !{i32 1, !"Objective-C Garbage Collection", i32 0}
!1 = !{i32 1, !"Swift ABI Version", i32 7}

; --- discriminated constructors that are not signed
; llvm: 23
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"ptrauth-init-fini-address-discrimination", i32 1} ; error[module-flags]: to be 1 too

; --- signed constructors are on or off
; llvm: 23
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"ptrauth-init-fini", i32 2} ; error[module-flags]: 0 or 1

; --- a buffer mode is merged by its maximum
; llvm: 23
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"amdgpu.buffer.oob.mode", i32 1} ; error[module-flags]: needs behavior 7
