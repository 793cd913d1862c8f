; --- each way to reach the library
@plain = constant [2 x i8] c"hi"
@listed = constant [2 x i8] [i8 104, i8 105]
@tail = constant [4 x i8] c"a\00bc"
@printed = global [2 x i8] c"hi"
@format = constant [3 x i8] c"%s\00"

declare i32 @puts(ptr)
declare i32 @strcmp(ptr, ptr)
declare i32 @printf(ptr, ...)

define void @calls() {
  %local = alloca [2 x i8]
  store [2 x i8] c"hi", ptr %local
  call i32 @puts(ptr @plain) ; warning[unterminated-string]: `@plain` does not end in a NUL
  call i32 @puts(ptr @plain)
  call i32 @strcmp(ptr @tail, ptr @listed) ; warning[unterminated-string]: `@listed`
  call i32 @puts(ptr getelementptr (i8, ptr @tail, i64 2)) ; warning[unterminated-string]: `@tail`
  call i32 (ptr, ...) @printf(ptr @format, ptr @printed) ; warning[unterminated-string]: `@printed`
  call i32 @puts(ptr %local) ; warning[unterminated-string]: `%local`
  %copy = alloca [2 x i8]
  call void @llvm.memcpy.p0.p0.i64(ptr %copy, ptr @plain, i64 2, i1 false)
  call i32 @puts(ptr %copy) ; warning[unterminated-string]: `%copy`
  ret void
}

; --- bounded, changed, replaceable, or not the library's
@plain = constant [2 x i8] c"hi"
@changed = global [2 x i8] c"hi"
@replaceable = weak constant [2 x i8] c"hi"
@format = constant [5 x i8] c"%.2s\00"

declare i32 @puts(ptr)
declare i32 @printf(ptr, ...)
declare void @prepare(ptr)

define i64 @strlen(ptr %text) {
  store i8 0, ptr getelementptr (i8, ptr @changed, i64 1)
  ret i64 2
}

define void @calls() {
  %local = alloca [2 x i8]
  store [2 x i8] c"hi", ptr %local
  call void @prepare(ptr %local)
  call i32 @puts(ptr %local)
  call i64 @strlen(ptr @plain)
  call i32 @puts(ptr @changed)
  call i32 @puts(ptr @replaceable)
  call i32 (ptr, ...) @printf(ptr @format, ptr @plain)
  ret void
}
