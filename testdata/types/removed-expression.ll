; --- mul
@size = constant i64 mul (i64 ptrtoint (ptr @size to i64), i64 2) ; error[removed-expression]: LLVM 22 has no `mul`

; --- mul, earlier
; llvm: 19
@size = constant i64 mul (i64 ptrtoint (ptr @size to i64), i64 2)

; --- in a function
; llvm: 19
define void @f(ptr %p) {
  store i32 zext (i8 1 to i32), ptr %p ; error[removed-expression]: LLVM 19 has no `zext`
  ret void
}

; --- no echo for its flags
@half = constant float fadd fast (float 0.25, float 0.25) ; error[removed-expression]: has no `fadd`

; --- udiv
; llvm: 15
@third = constant i32 udiv (i32 9, i32 3) ; error[removed-expression]: LLVM 15 has no `udiv`

; --- udiv, earlier
; llvm: 14
@third = constant i32 udiv (i32 9, i32 3)

; --- what remains
@low = constant i32 trunc (i64 xor (i64 add (i64 ptrtoint (ptr @low to i64), i64 1), i64 2) to i32)
