; --- the flag is off
; llvm: 23
define void @f(ptr %p, i32 %i, float %x) {
  %slot = alloca i8
  ret void
}
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"require-logical-pointer", i32 0}

; --- LLVM 22 ignores the flag
define void @f(ptr %p, i32 %i, float %x) {
  %slot = alloca i8
  ret void
}
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"require-logical-pointer", i32 1}

; --- the flag is on
; llvm: 23
define void @f(ptr %p, i32 %i, float %x) {
  %slot = alloca i8 ; error[logical-pointer]: cannot use `alloca`
  %next = getelementptr i8, ptr %p, i32 1 ; error[logical-pointer]: cannot use `getelementptr`
  ret void
}
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"require-logical-pointer", i32 1}
