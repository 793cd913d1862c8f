; --- valid
define void @f(ptr %p) {
  %v = load i8, ptr %p, !own !{ptr @f, i8 1}
  ret void
}

; --- in an attachment
define void @f(ptr %p) {
  %v = load i8, ptr %p, !own !{ptr %p} ; error[metadata-value]: the local `%p`
  ret void
}

; --- nested
define void @f(ptr %p) {
  %v = load i8, ptr %p, !own !{!{ptr %p}} ; error[metadata-value]: the local `%p`
  ret void
}

; --- in a list of arguments inside a tuple
define void @f(ptr %p) {
  %v = load i8, ptr %p, !own !{!DIArgList(ptr %p)} ; error[metadata-value]: the local `%p`
  ret void
}

; --- metadata as a value in a tuple
!0 = !{metadata undef} ; error[metadata-value]: wrapped in metadata again

; --- metadata as a value in an argument
declare i64 @llvm.read_register.i64(metadata)

define i64 @f() {
  %v = call i64 @llvm.read_register.i64(metadata metadata poison) ; error[metadata-value]: wrapped in metadata again
  ret i64 %v
}
