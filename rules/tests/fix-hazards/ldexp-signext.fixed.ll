; LLVM 16: this target extends an `int` argument to the whole register.
target triple = "s390x-unknown-linux-gnu"


define double @scale(double %x, i64 %wide) {
  %n = trunc i64 %wide to i32
  %r = call double @ldexp(double %x, i32 signext %n) nounwind willreturn readnone
  ret double %r
}

declare double @ldexp(double, i32 signext)
