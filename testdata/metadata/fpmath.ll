; --- valid
define void @f(double %x, <2 x half> %y) {
  %a = fdiv double %x, 3.0, !fpmath !{float 2.5}
  %b = fneg <2 x half> %y, !fpmath !{float 0x3FF0000000000000}
  ret void
}

; --- on an integer
define void @f(ptr %p) {
  %v = load i8, ptr %p, !fpmath !{float 2.5} ; error[fpmath]: floating-point result
  ret void
}

; --- two operands
define void @f(double %x) {
  %v = fdiv double %x, 3.0, !fpmath !{float 1.0, float 2.0} ; error[fpmath]: takes 1 operand
  ret void
}

; --- a double
define void @f(double %x) {
  %v = fdiv double %x, 3.0, !fpmath !{double 2.5} ; error[fpmath]: this `double` constant
  ret void
}

; --- zero
define void @f(double %x) {
  %v = fdiv double %x, 3.0, !fpmath !{float 0.0} ; error[fpmath]: positive
  ret void
}

; --- negative
define void @f(double %x) {
  %v = fdiv double %x, 3.0, !fpmath !{float 0xBFF0000000000000} ; error[fpmath]: positive
  ret void
}

; --- infinite
define void @f(double %x) {
  %v = fdiv double %x, 3.0, !fpmath !{float 0x7FF0000000000000} ; error[fpmath]: finite
  ret void
}
