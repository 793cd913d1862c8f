; LLVM 16: the intrinsic's promises must not reach other files' calls of `cosh`.
target triple = "x86_64-pc-linux-gnu"


define double @fast(double %x) {
  %r = call double @cosh(double %x) nounwind willreturn readnone
  ret double %r
}

declare double @cosh(double)
