; --- in a vector, reported once
define void @f(i32 %x, ptr %p) {
  store <2 x i32> <i32 %x, i32 %x>, ptr %p ; error[constant-operand]: `%x` is only known at run time
  ret void
}

; --- in an expression
define void @f(ptr %p) {
  store i8 0, ptr getelementptr (i8, ptr %p, i64 1) ; error[constant-operand]: cannot be part of a constant
  ret void
}

; --- assembly as an argument
define void @f(ptr %callee) {
  call void %callee(ptr asm "nop", "") ; error[constant-operand]: can only be called
  ret void
}

; --- assembly as an initializer
@code = global ptr asm "nop", "" ; error[constant-operand]: can only be called

; --- assembly as a callee
define void @f() {
  br label %next
next:
  call void asm sideeffect "nop", ""()
  ret void
}
