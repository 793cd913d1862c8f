; --- assembly
define void @run() {
  musttail call void asm "", ""() ; error[musttail]: inline assembly
  ret void
}

; --- work afterwards
define i32 @run(ptr %next) {
  %sum = musttail call i32 %next(ptr %next) ; error[musttail]: must be followed by `ret`
  %more = add i32 %sum, 1
  ret i32 %more
}

; --- another result returned
define i32 @run(ptr %next) {
  %sum = musttail call i32 %next(ptr %next) ; error[musttail]: must be returned
  ret i32 0
}

; --- another result type
define void @run(ptr %next) {
  %sum = musttail call i32 %next(ptr %next) ; error[musttail]: returns `i32`, but `@run` returns `void`
  ret void
}

; --- another convention
define void @run(ptr %next) {
  musttail call fastcc void %next(ptr %next) ; error[musttail]: `fastcc`, but `@run` has `ccc`
  ret void
}

; --- fewer parameters
define void @run(ptr %next) {
  musttail call void %next() ; error[musttail]: has 0 parameters, but `@run` has 1
  ret void
}

; --- another parameter type
define void @run(ptr %next) {
  musttail call void %next(i64 0) ; error[musttail]: passes `i64`, but `@run` takes `ptr`
  ret void
}

; --- another way of passing
define void @run(ptr inreg %next) {
  musttail call void %next(ptr %next) ; error[musttail]: differ in `inreg`
  ret void
}

; --- another alignment of a copy
define void @run(ptr %next, ptr byval(i64) align 8 %pair) {
  musttail call void %next(ptr %next, ptr byval(i64) align 4 %pair) ; error[musttail]: differ in `align` on parameter 2
  ret void
}

; --- variadic alone
define void @run(ptr %next) {
  musttail call void (ptr, ...) %next(ptr %next) ; error[musttail]: is variadic, but `@run` is not
  ret void
}

; --- no ellipsis
define void @run(ptr %next, ...) {
  musttail call void (ptr, ...) %next(ptr %next) ; error[musttail]: must end its arguments with `...`
  ret void
}

; --- an ellipsis in a plain call
define void @run(ptr %next, ...) {
  call void (ptr, ...) %next(ptr %next, ...) ; error[musttail]: can pass `...` on
  ret void
}

; --- tailcc with inreg
define tailcc void @run(ptr inreg %next) {
  musttail call tailcc void %next() ; error[musttail]: can use `inreg`
  ret void
}

; --- variadic swifttailcc
define swifttailcc void @run(ptr %next, ...) {
  musttail call swifttailcc void (...) %next(...) ; error[musttail]: cannot be variadic
  ret void
}

; --- valid
define i32 @forward(ptr align 8 %next, ...) {
  %sum = musttail call i32 (ptr, ...) %next(ptr %next, ...)
  ret i32 %sum
}
define tailcc void @grow(ptr %next) {
  musttail call tailcc void %next(i64 1, i64 2)
  ret void
}

; --- valid where LLVM rewrites the call
declare i32 @llvm.ctlz.i32(i32)
define void @run() {
  %zeros = musttail call i32 @llvm.ctlz.i32(i32 1)
  ret void
}

; --- valid with a cast
; llvm: 14
declare i8* @find(i8*)
define i32* @run(i32* %key) {
  %bytes = bitcast i32* %key to i8*
  %found = musttail call i8* @find(i8* %bytes)
  %typed = bitcast i8* %found to i32*
  ret i32* %typed
}
