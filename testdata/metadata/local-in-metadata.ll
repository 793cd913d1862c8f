; --- valid
define void @f(ptr %p) {
  %v = load i8, ptr %p, !own !{ptr @f, i8 1}
  ret void
}

; --- in an attachment
define void @f(ptr %p) {
  %v = load i8, ptr %p, !own !{ptr %p} ; error[local-in-metadata]: the local `%p`
  ret void
}

; --- nested
define void @f(ptr %p) {
  %v = load i8, ptr %p, !own !{!{ptr %p}} ; error[local-in-metadata]: the local `%p`
  ret void
}

; --- in a list of arguments inside a tuple
define void @f(ptr %p) {
  %v = load i8, ptr %p, !own !{!DIArgList(ptr %p)} ; error[local-in-metadata]: the local `%p`
  ret void
}
