; --- valid
declare void @g()

define void @f(ptr %p) {
  fence release, !mmra !0
  store i8 0, ptr %p, !mmra !{!0, !{!"as", !"local"}}
  call void @g(), !mmra !{}
  ret void
}

!0 = !{!"as", !"global"}

; --- on arithmetic
define void @f() {
  %v = add i8 1, 2, !mmra !{} ; error[mmra]: not on `add`
  ret void
}

; --- on a call without effects
declare void @g() memory(none)

define void @f() {
  call void @g(), !mmra !{} ; error[mmra]: touches no memory
  ret void
}

; --- half a tag
define void @f(ptr %p) {
  %v = load i8, ptr %p, !mmra !{!"as"} ; error[mmra]: takes 2 operands
  ret void
}

; --- a string among tags
define void @f(ptr %p) {
  %v = load i8, ptr %p, !mmra !{!{!"as", !"local"}, !"as"} ; error[mmra]: needs a tag
  ret void
}

; --- a debug node
define void @f(ptr %p) {
  %v = load i8, ptr %p, !mmra !DIExpression() ; error[mmra]: needs a tuple
  ret void
}

; --- on an intrinsic without effects
define void @f() {
  call void @llvm.donothing(), !mmra !{} ; error[mmra]: touches no memory
  ret void
}

; --- on an intrinsic that is wrongly declared to have none
declare void @llvm.sideeffect() memory(none)

define void @f() {
  call void @llvm.sideeffect(), !mmra !{}
  ret void
}
