; --- too few
define void @f(ptr %callee) {
  call void (ptr, ...) %callee() ; error[call-arguments]: passes 0 arguments, but its type takes at least 1
  ret void
}

; --- too many
define void @f(ptr %callee) {
  call void (i8) %callee(i8 1, i8 2) ; error[call-arguments]: passes 2 arguments, but its type takes 1
  ret void
}

; --- another type
define void @f(ptr %callee) {
  call void (i8, i8) %callee(i8 1, i16 2) ; error[call-arguments]: argument 2 must be `i8`, not `i16`
  ret void
}

; --- variadic arguments
define void @f(ptr %callee) {
  call void (i8, ...) %callee(i8 1)
  call void (i8, ...) %callee(i8 1, double 2.0, ptr null)
  ret void
}
