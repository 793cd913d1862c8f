; --- no target
declare void @words(ptr, ...)
declare void @reals(ptr, ...)
declare void @late(ptr, ...)
declare void @bare(ptr, ...)

define void @calls(ptr %p) {
  call void @bare(ptr %p) ; warning[signature-mismatch]
  call void @words(ptr %p, i32 1) ; warning[signature-mismatch]
  call void @reals(ptr %p, double 1.0) ; warning[signature-mismatch]
  call void (ptr, double, ...) @late(ptr %p, double 1.0) ; warning[signature-mismatch]
  ret void
}

; --- x86-64
target triple = "x86_64-unknown-linux-gnu"
declare void @words(ptr, ...)
declare void @reals(ptr, ...)
declare void @late(ptr, ...)
declare void @bare(ptr, ...)

define void @calls(ptr %p) {
  call void @bare(ptr %p) ; warning[unportable-call]
  call void @words(ptr %p, i32 1) ; warning[unportable-call]
  call void @reals(ptr %p, double 1.0) ; warning[signature-mismatch]
  call void (ptr, double, ...) @late(ptr %p, double 1.0) ; warning[unportable-call]
  ret void
}

; --- ARM with Linux
target triple = "aarch64-unknown-linux-gnu"
declare void @words(ptr, ...)
declare void @reals(ptr, ...)
declare void @late(ptr, ...)
declare void @bare(ptr, ...)

define void @calls(ptr %p) {
  call void @bare(ptr %p) ; warning[unportable-call]
  call void @words(ptr %p, i32 1) ; warning[unportable-call]
  call void @reals(ptr %p, double 1.0) ; warning[unportable-call]
  call void (ptr, double, ...) @late(ptr %p, double 1.0) ; warning[unportable-call]
  ret void
}

; --- Apple's ARM
target triple = "arm64-apple-macosx14.0.0"
declare void @words(ptr, ...)
declare void @reals(ptr, ...)
declare void @late(ptr, ...)
declare void @bare(ptr, ...)

define void @calls(ptr %p) {
  call void @bare(ptr %p) ; warning[unportable-call]
  call void @words(ptr %p, i32 1) ; warning[signature-mismatch]
  call void @reals(ptr %p, double 1.0) ; warning[signature-mismatch]
  call void (ptr, double, ...) @late(ptr %p, double 1.0) ; warning[signature-mismatch]
  ret void
}

; --- ARM with Windows
target triple = "aarch64-pc-windows-msvc"
declare void @words(ptr, ...)
declare void @reals(ptr, ...)
declare void @late(ptr, ...)
declare void @bare(ptr, ...)

define void @calls(ptr %p) {
  call void @bare(ptr %p) ; warning[unportable-call]
  call void @words(ptr %p, i32 1) ; warning[unportable-call]
  call void @reals(ptr %p, double 1.0) ; warning[signature-mismatch]
  call void (ptr, double, ...) @late(ptr %p, double 1.0) ; warning[signature-mismatch]
  ret void
}

; --- RISC-V
target triple = "riscv64-unknown-linux-gnu"
declare void @words(ptr, ...)
declare void @reals(ptr, ...)
declare void @late(ptr, ...)
declare void @bare(ptr, ...)

define void @calls(ptr %p) {
  call void @bare(ptr %p) ; warning[unportable-call]
  call void @words(ptr %p, i32 1) ; warning[unportable-call]
  call void @reals(ptr %p, double 1.0) ; warning[signature-mismatch]
  call void (ptr, double, ...) @late(ptr %p, double 1.0) ; warning[signature-mismatch]
  ret void
}

; --- WebAssembly
target triple = "wasm32-unknown-wasi"
declare void @words(ptr, ...)
declare void @reals(ptr, ...)
declare void @late(ptr, ...)
declare void @bare(ptr, ...)

define void @calls(ptr %p) {
  call void @bare(ptr %p) ; warning[signature-mismatch]
  call void @words(ptr %p, i32 1) ; warning[signature-mismatch]
  call void @reals(ptr %p, double 1.0) ; warning[signature-mismatch]
  call void (ptr, double, ...) @late(ptr %p, double 1.0) ; warning[signature-mismatch]
  ret void
}

; --- the C library
target triple = "x86_64-unknown-linux-gnu"
declare ptr @malloc(i32) ; warning[unportable-call]: takes `i64`
declare ptr @calloc(i32, i32) ; warning[library-declaration]: as argument 2
declare i32 @printf(ptr, i32) ; warning[unportable-call]: declared without `...`

define void @calls(ptr %format, i32 %size) {
  call ptr @malloc(i32 16)
  call ptr @malloc(i32 32)
  call ptr @calloc(i32 4, i32 %size)
  call i32 @printf(ptr %format, i32 %size)
  ret void
}

; --- constants for a format
target triple = "x86_64-unknown-linux-gnu"
@int = constant [3 x i8] c"%d\00"
@two = constant [7 x i8] c"%d%lld\00"
@many = constant [17 x i8] c"%d%d%d%d%d%d%lld\00"
declare i32 @printf(ptr, ...)

define void @calls(i32 %n) {
  call i32 (ptr, ...) @printf(ptr @int, i64 -12) ; warning[unportable-call]: `%d` takes `i32`
  call i32 (ptr, ...) @printf(ptr @int, i1 true) ; warning[unportable-call]
  call i32 (ptr, ...) @printf(ptr @int, i8 -1) ; warning[format-mismatch]
  call i32 (ptr, ...) @printf(ptr @two, i64 1, i32 %n) ; warning[format-mismatch]: `%lld`
  call i32 (ptr, ...) @printf(ptr @many, i32 1, i32 2, i32 3, i32 4, i32 5, i32 6, i32 7) ; warning[format-mismatch]
  ret void
}
