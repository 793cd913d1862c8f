; LLVM 16: Microsoft's library for 32-bit x86 has only the functions for `double`.
target triple = "i686-pc-windows-msvc"


define float @f(float %x, i32 %n) {
  %wide0.243 = fpext float %x to double
  %result.243 = call double @tan(double %wide0.243) nounwind willreturn readnone
  %t = fptrunc double %result.243 to float
  %wide0.285 = fpext float %t to double
  %result.285 = call double @ldexp(double %wide0.285, i32 %n) nounwind willreturn readnone
  %r = fptrunc double %result.285 to float
  ret float %r
}

declare double @tan(double)

declare double @ldexp(double, i32)
