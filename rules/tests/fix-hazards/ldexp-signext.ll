; LLVM 16: this target extends an `int` argument to the whole register.
target triple = "s390x-unknown-linux-gnu"

declare double @llvm.ldexp.f64.i32(double, i32)

define double @scale(double %x, i64 %wide) {
  %n = trunc i64 %wide to i32
  %r = call double @llvm.ldexp.f64.i32(double %x, i32 %n)
  ret double %r
}
