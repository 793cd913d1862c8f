; LLVM 16: the code generator of this version puts the member elsewhere.
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%pair = type { i8, i128 }
@g = global { i8, [15 x i8], i128 } { i8 1, [15 x i8] zeroinitializer, i128 7 }, align 16
@format = constant [4 x i8] c"%d\0A\00"

declare i32 @printf(ptr, ...)

define i128 @second(ptr %p) noinline {
  %member = getelementptr inbounds %pair, ptr %p, i32 0, i32 1
  %wide = load i128, ptr %member, align 8
  ret i128 %wide
}

define i32 @main() {
  %wide = call i128 @second(ptr @g)
  %n = trunc i128 %wide to i32
  call i32 (ptr, ...) @printf(ptr @format, i32 %n)
  ret i32 0
}
