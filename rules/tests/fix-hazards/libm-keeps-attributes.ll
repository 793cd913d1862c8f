; LLVM 16: the intrinsic's promises must not reach other files' calls of `cosh`.
target triple = "x86_64-pc-linux-gnu"

declare double @llvm.cosh.f64(double) nounwind speculatable willreturn memory(none)

define double @fast(double %x) {
  %r = call double @llvm.cosh.f64(double %x)
  ret double %r
}
