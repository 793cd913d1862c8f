; LLVM 16: Microsoft's library for 32-bit x86 has only the functions for `double`.
target triple = "i686-pc-windows-msvc"

declare float @llvm.tan.f32(float)
declare float @llvm.ldexp.f32.i32(float, i32)

define float @f(float %x, i32 %n) {
  %t = call float @llvm.tan.f32(float %x)
  %r = call float @llvm.ldexp.f32.i32(float %t, i32 %n)
  ret float %r
}
