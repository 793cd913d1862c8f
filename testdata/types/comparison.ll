; --- floats, and no echo for the predicate
define void @f(float %x) {
  %c = icmp olt float %x, 0.0 ; error[comparison]: must be an integer or a pointer
  ret void
}

; --- integers
define void @f(i32 %x) {
  %c = fcmp ult i32 %x, 0 ; error[comparison]: must be a float
  ret void
}

; --- structs
define void @f({ i8 } %s) {
  %c = icmp eq { i8 } %s, %s ; error[comparison]: not `{ i8 }`
  ret void
}

; --- predicate
define void @f(i32 %x) {
  %c = icmp olt i32 %x, 0 ; error[comparison]: `icmp` has no predicate `olt`
  ret void
}

; --- two types in a constant
; llvm: 16
@c = global i1 icmp eq (i8 1, i16 1) ; error[comparison]: must be `i8`, not `i16`

; --- vectors
define void @f(<2 x ptr> %p, <2 x float> %x) {
  %before = icmp ult <2 x ptr> %p, zeroinitializer
  %always = fcmp true <2 x float> %x, %x
  ret void
}
