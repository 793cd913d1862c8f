; LLVM 16: a GPU has no C library to call.
target triple = "air64-apple-macosx14.0.0"
declare float @llvm.tan.f32(float)
define float @f(float %x) {
  %r = call float @llvm.tan.f32(float %x)
  ret float %r
}
