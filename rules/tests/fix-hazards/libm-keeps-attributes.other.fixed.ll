; LLVM 16: linked with libm-keeps-attributes.ll, it prints 34, which is ERANGE.
target triple = "x86_64-pc-linux-gnu"
@format = constant [4 x i8] c"%d\0A\00"
@big = global double 1000.0
declare double @cosh(double)
declare ptr @__errno_location()
declare i32 @printf(ptr, ...)
define i32 @main() {
  %e = call ptr @__errno_location()
  store i32 0, ptr %e
  %x = load double, ptr @big
  %r = call double @cosh(double %x)
  %n = load i32, ptr %e
  call i32 (ptr, ...) @printf(ptr @format, i32 %n)
  ret i32 0
}
