; --- printf
@int = constant [3 x i8] c"%d\00"
@long = constant [4 x i8] c"%ld\00"
@text = constant [3 x i8] c"%s\00"
@real = constant [5 x i8] c"%.2f\00"
@mixed = constant [21 x i8] c"%%%c %-*.*s %hd %zx\0A\00"
@numbered = constant [5 x i8] c"%2$d\00"

declare i32 @printf(ptr, ...)
declare i32 @snprintf(ptr, i64, ptr, ...)

define void @calls(ptr %p) {
  call i32 (ptr, ...) @printf(ptr @int) ; warning[format-mismatch]: takes 1 argument, but this call passes 0
  call i32 (ptr, ...) @printf(ptr @int, i32 1, i32 2) ; warning[format-mismatch]: passes 2
  call i32 (ptr, ...) @printf(ptr @int, i64 1) ; warning[format-mismatch]: `%d` takes `i32`, but this argument is `i64`
  call i32 (ptr, ...) @printf(ptr @int, i1 true) ; warning[format-mismatch]: is `i1`
  call i32 (ptr, ...) @printf(ptr @int, ptr %p) ; warning[format-mismatch]: is `ptr`
  call i32 (ptr, ...) @printf(ptr @long, i32 1) ; warning[format-mismatch]: takes `i64`
  call i32 (ptr, ...) @printf(ptr @real, i32 1) ; warning[format-mismatch]: takes `double`
  call i32 (ptr, ...) @printf(ptr @real, float 1.0) ; warning[variadic-float]
  call i32 (ptr, i64, ptr, ...) @snprintf(ptr %p, i64 8, ptr @text, i32 1) ; warning[format-mismatch]: a pointer
  call i32 (ptr, ...) @printf(ptr @int, i8 signext 1)
  call i32 (ptr, ...) @printf(ptr @mixed, i8 65, i32 1, i32 2, ptr %p, i16 3, ptr %p)
  call i32 (ptr, ...) @printf(ptr @numbered, double 1.0, i32 1)
  ret void
}

; --- scanf
@real = constant [4 x i8] c"%lf\00"
@mixed = constant [15 x i8] c"%*d %3[^]%] %d\00"

declare i32 @scanf(ptr, ...)

define void @calls(ptr %p) {
  %small = alloca float
  call i32 (ptr, ...) @scanf(ptr @real, double 1.0) ; warning[format-mismatch]: takes a pointer
  call i32 (ptr, ...) @scanf(ptr @real, ptr %small) ; warning[format-mismatch]: stores 8 bytes, but this points to only 4
  call i32 (ptr, ...) @scanf(ptr @mixed, ptr %p, ptr %small)
  ret void
}

; --- a long has 32 bits on Windows
target triple = "x86_64-pc-windows-msvc"
@long = constant [4 x i8] c"%ld\00"

declare i32 @printf(ptr, ...)

define void @calls() {
  call i32 (ptr, ...) @printf(ptr @long, i32 1)
  call i32 (ptr, ...) @printf(ptr @long, i64 4294967296) ; warning[format-mismatch]: takes `i32`
  ret void
}
