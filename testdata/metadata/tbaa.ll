; --- valid
define void @f(ptr %p) {
  %scalar = load i8, ptr %p, !tbaa !{!3, !3, i64 0}
  %field = load i8, ptr %p, !tbaa !{!5, !4, i64 4}
  %constant = load i8, ptr %p, !tbaa !{!5, !3, i64 0, i64 1}
  %ancestor = load i8, ptr %p, !tbaa !{!5, !2, i64 4}
  %nested = load i8, ptr %p, !tbaa !{!6, !4, i64 12}
  %twin = load i8, ptr %p, !tbaa !{!5, !7, i64 4}
  %bare = load i8, ptr %p, !tbaa !{!"short", !2}
  %bare.constant = load i8, ptr %p, !tbaa !{!"short", !2, i64 1}
  %unchecked.pair = load i8, ptr %p, !tbaa !{!{i8 1, i8 1}, !3, i64 0}
  ret void
}

!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"int", !2, i64 0}
!4 = !{!"float", !2, i64 0}
!5 = !{!"pair", !3, i64 0, !4, i64 4}
!6 = !{!"outer", !2, i64 0, !5, i64 8}
!7 = !{!"float", !2, i64 0}

; --- valid sized types
define void @f(ptr %p) {
  %a = load i8, ptr %p, !tbaa !{!3, !3, i64 0, i64 4}
  %b = load i8, ptr %p, !tbaa !{!4, !3, i64 4, i64 4, i64 1}
  %c = load i8, ptr %p, !tbaa !{!4, !4, i64 0, i64 8}
  ret void
}

!1 = !{!"root"}
!2 = !{!1, i64 1, !"char"}
!3 = !{!2, i64 4, !"int"}
!4 = !{!2, i64 8, !"pair", !3, i64 0, i64 4, !3, i64 4, i64 4}

; --- on arithmetic
define void @f() {
  %v = add i8 1, 2, !tbaa !{!2, !2, i64 0} ; error[tbaa]: not on `add`
  ret void
}

!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}

; --- empty
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{} ; error[tbaa]: at least 1 operand
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}

; --- a root as a tag
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!"root"} ; error[tbaa]: 2 or 3 operands

; --- no access type
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!2, null, i64 0} ; error[tbaa]: needs a node here
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}

; --- too many operands
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!2, !2, i64 0, i64 0, i64 0} ; error[tbaa]: at most 4
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}

; --- the constant flag
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!2, !2, i64 0, i64 2} ; error[tbaa]: 0 or 1
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}

; --- the constant flag of a bare type
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!"int", !2, i64 2} ; error[tbaa]: 0 or 1
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}

; --- a struct as the access type
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!5, !5, i64 0}
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"int", !2, i64 0}
!4 = !{!"float", !2, i64 0}
!5 = !{!"pair", !3, i64 0, !4, i64 4} ; error[tbaa]: 2 or 3 operands

; --- another field
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!5, !4, i64 0} ; error[tbaa]: this access type at offset 0
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"int", !2, i64 0}
!4 = !{!"float", !2, i64 0}
!5 = !{!"pair", !3, i64 0, !4, i64 4}

; --- a distinct twin
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!5, !6, i64 4} ; error[tbaa]: this access type at offset 4
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"int", !2, i64 0}
!4 = !{!"float", !2, i64 0}
!5 = !{!"pair", !3, i64 0, !4, i64 4}
!6 = distinct !{!"float", !2, i64 0}

; --- inside a scalar
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!5, !3, i64 2} ; error[tbaa]: 2 bytes past the start
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"int", !2, i64 0}
!4 = !{!"float", !2, i64 0}
!5 = !{!"pair", !3, i64 0, !4, i64 4}

; --- before the first field
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!3, !2, i64 0} ; error[tbaa]: before the first field
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"padded", !2, i64 4}

; --- the width of the offset
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!2, !2, i32 0} ; error[tbaa]: has `i64` offsets
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}

; --- falling offsets
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!3, !2, i64 0}
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"s", !2, i64 4, !2, i64 0} ; error[tbaa]: below that of the field before

; --- mixed offsets
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!3, !2, i64 0}
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"s", !2, i64 0, !2, i32 4} ; error[tbaa]: not an `i64`

; --- a field without an offset
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!3, !2, i64 0}
!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"s", !2, i64 0, !2} ; error[tbaa]: incomplete

; --- a cycle of scalars
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !{!1, !1, i64 0}
  ret void
}

!0 = !{!"a", !1} ; error[tbaa]: back to itself
!1 = !{!"b", !0}

; --- a struct that holds itself
define void @f(ptr %p) {
  %a = load i8, ptr %p, !tbaa !{!3, !2, i64 0}
  %b = load i8, ptr %p, !tbaa !{!3, !2, i64 4}
  ret void
}

!1 = !{!"root"}
!2 = !{!"char", !1, i64 0}
!3 = !{!"s", !2, i64 0, !3, i64 4} ; error[tbaa]: back to itself

; --- a sized tag without a size
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!3, !3, i64 0} ; error[tbaa]: at least 4
!1 = !{!"root"}
!2 = !{!1, i64 1, !"char"}
!3 = !{!2, i64 4, !"int"}
!4 = !{!2, i64 8, !"pair", !3, i64 0, i64 4, !3, i64 4, i64 4}

; --- a sized tag inside a field
define void @f(ptr %p) {
  %v = load i8, ptr %p, !tbaa !0
  ret void
}

!0 = !{!4, !3, i64 2, i64 4} ; error[tbaa]: this access type at offset 2
!1 = !{!"root"}
!2 = !{!1, i64 1, !"char"}
!3 = !{!2, i64 4, !"int"}
!4 = !{!2, i64 8, !"pair", !3, i64 0, i64 4, !3, i64 4, i64 4}

; --- no tag for errno
!llvm.errno.tbaa = !{} ; error[tbaa]: at least one

; --- a bare type for errno
!llvm.errno.tbaa = !{!2}

!1 = !{!"root"}
!2 = !{!"char", !1, i64 0} ; error[tbaa]: needs a node here
; --- valid: LLVM writes an old lifetime marker anew, without its attachments
declare void @llvm.lifetime.end.p0(i64, ptr)
define void @marked() {
  %cell = alloca i32
  call void @llvm.lifetime.end.p0(i64 4, ptr %cell), !tbaa !0
  ret void
}
!0 = !{i32 1, i32 2}
