; --- valid
define void @f(ptr %p) {
  %v = load i8, ptr %p, !annotation !{!"auto-init", !{!"check", !"bounds"}, !{}}
  ret void
}

; --- empty
define void @f(ptr %p) {
  %v = load i8, ptr %p, !annotation !{} ; error[annotation]: at least 1
  ret void
}

; --- a number
define void @f(ptr %p) {
  %v = load i8, ptr %p, !annotation !{i32 1} ; error[annotation]: needs a string
  ret void
}

; --- a number in a group
define void @f(ptr %p) {
  %v = load i8, ptr %p, !annotation !{!{!"line", i32 1}} ; error[annotation]: a group of annotations needs a string
  ret void
}

; --- a group on LLVM 16
; llvm: 16
define void @f(ptr %p) {
  %v = load i8, ptr %p, !annotation !{!{!"check"}} ; error[annotation]: not a tuple
  ret void
}
