declare i32 @pow(i32, i32) ; warning[library-declaration]: takes `double` as argument 1, not `i32`
declare double @abs(double) ; warning[library-declaration]: takes `i32` as argument 1, not `double`
declare ptr @calloc(i64) ; warning[library-declaration]: takes 2 arguments, but gets 1
declare i32 @puts(ptr, i32) ; warning[library-declaration]: takes 1 argument, but gets 2
declare i32 @printf(ptr, i32) ; warning[library-declaration]: is variadic, but is declared without `...`
declare float @atof(ptr) ; warning[library-declaration]: returns `double`, not `float`
declare i1 @strcmp(ptr, ptr) ; warning[library-declaration]: returns `i32`, not `i1`
declare i64 @atoi(ptr) ; warning[library-declaration]: returns `i32`, not `i64`
declare i32 @strdup(ptr) ; warning[library-declaration]: returns a pointer, not `i32`
declare i32 @free(ptr) ; warning[library-declaration]: returns nothing, not `i32`
declare i32 @toupper(i8) ; warning[library-declaration]: takes `i32` as argument 1, not `i8`
declare double @sin(...) ; warning[library-declaration]: takes `double` as argument 1, not `i32`
declare i64 @write(i32, ptr) ; warning[library-declaration]: takes 3 arguments
declare void @_Unwind_Resume({ ptr, i32 }, i32) ; warning[library-declaration]: takes 1 argument
declare void @keep(...)
define void @wrong(ptr %text, i8 %letter) {
  call i32 @pow(i32 2, i32 3)
  call double @abs(double 1.0)
  call ptr @calloc(i64 8)
  call i32 @puts(ptr %text, i32 1)
  call i32 @printf(ptr %text, i32 1)
  %real = call float @atof(ptr %text)
  %wide = fpext float %real to double
  %differs = call i1 @strcmp(ptr %text, ptr %text)
  %number = call i64 @atoi(ptr %text)
  %copy = call i32 @strdup(ptr %text)
  call i32 @toupper(i8 %letter)
  call double (...) @sin(i32 1)
  call i64 @write(i32 1, ptr %text)
  %freed = call i32 @free(ptr %text)
  call void (...) @keep(i1 %differs, i64 %number, i32 %copy, i32 %freed)
  call void @_Unwind_Resume({ ptr, i32 } zeroinitializer, i32 0)
  ret void
}

; --- what works, and what is not the library's
declare void @printf(ptr)
declare i8 @putchar(i8)
declare i32 @tolower(i8 zeroext)
declare void @exit(i64)
declare i32 @strlen(ptr)
declare ptr @malloc(i32)
declare i64 @realloc(i64, i64)
declare i64 @getchar()
declare i32 @time(i32)
declare i32 @puts(ptr, ...)
declare double @cos(...)
declare float @tan(float)
declare i32 @read()
declare void @write(i32)
declare void @log(ptr)
define float @sqrt(float %x) {
  ret float %x
}
define i32 @fine(ptr %text, i8 %letter) {
  call void @printf(ptr %text)
  call i8 @putchar(i8 %letter)
  call i32 @tolower(i8 zeroext %letter)
  %length = call i32 @strlen(ptr %text)
  call ptr @malloc(i32 %length)
  call i64 @realloc(i64 0, i64 8)
  %next = call i64 @getchar()
  %byte = trunc i64 %next to i8
  call i32 @time(i32 0)
  call i32 (ptr, ...) @puts(ptr %text)
  call double (...) @cos(double 1.0)
  %input = call i32 @read()
  call void @write(i32 %input)
  call void @log(ptr %text)
  call float @sqrt(float 1.0)
  call void @exit(i64 0)
  ret i32 %length
}

; --- Apple's ARM processors
target triple = "arm64-apple-macosx14.0.0"
declare ptr @malloc(i32) ; warning[library-declaration]: takes `i64` (`size_t`) as argument 1, not `i32`
declare i32 @printf(...) ; warning[library-declaration]: has 1 parameter before its `...`, but is called with 0
declare i32 @puts(...)
declare fp128 @sqrtl(fp128) ; warning[library-declaration]: takes `double` (`long double`)
define void @calls(ptr %text, fp128 %x, i32 %size) {
  call ptr @malloc(i32 8)
  call ptr @malloc(i32 %size)
  call i32 (...) @printf(ptr %text)
  call i32 (ptr, ...) @puts(ptr %text)
  call fp128 @sqrtl(fp128 %x)
  ret void
}

; --- a 32-bit target
target triple = "i686-pc-linux-gnu"
declare ptr @calloc(i64, i64) ; warning[library-declaration]: takes `i32` (`size_t`) as argument 1, not `i64`
declare i32 @malloc(i32)
declare i64 @lseek(i32, i64, i32)
define i32 @calls() {
  call ptr @calloc(i64 1, i64 8)
  call i64 @lseek(i32 0, i64 0, i32 0)
  %address = call i32 @malloc(i32 8)
  ret i32 %address
}

; --- `long` has 32 bits on Windows
target triple = "x86_64-pc-windows-msvc"
declare i64 @atol(ptr) ; warning[library-declaration]: returns `i32` (`long`), not `i64`
declare i32 @mkdir(ptr)
define i64 @calls(ptr %text) {
  call i32 @mkdir(ptr %text)
  %number = call i64 @atol(ptr %text)
  ret i64 %number
}

; --- WebAssembly checks even an ignored result
target triple = "wasm32-unknown-wasi"
declare void @puts(ptr) ; warning[library-declaration]: returns `i32`, not `void`
define void @calls(ptr %text) {
  call void @puts(ptr %text)
  ret void
}

; --- without a system, its imports are the host's
target triple = "wasm32-unknown-unknown"
declare float @sin(float)
define void @calls() {
  call float @sin(float 1.0)
  ret void
}
