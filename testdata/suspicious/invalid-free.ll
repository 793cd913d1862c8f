declare ptr @malloc(i64)
declare ptr @realloc(ptr, i64)
declare void @free(ptr)
declare void @exit(i32)
declare void @unknown()
declare void @use(ptr)
declare i32 @printf(ptr, ...)

@text = constant [3 x i8] c"hi\00"

define void @release_with_header(ptr %payload) {
  %start = getelementptr i8, ptr %payload, i64 -8
  call void @free(ptr %start)
  ret void
}

define void @wrong() {
  %slot = alloca i32
  call void @free(ptr %slot) ; warning[invalid-free]: `%slot`, which is on the stack
  call ptr @realloc(ptr @text, i64 8) ; warning[invalid-free]: `@text`, which is a global
  %block = call ptr @malloc(i64 16)
  %inner = getelementptr i8, ptr %block, i64 8
  call void @free(ptr %inner) ; warning[invalid-free]: offset 8 of `%block`
  ret void
}

define void @right() {
entry:
  %block = call ptr @malloc(i64 16)
  %payload = getelementptr i8, ptr %block, i64 8
  call void @release_with_header(ptr %payload)
  %slot = alloca i32
  %moved = icmp ne ptr %slot, %slot
  br i1 %moved, label %drop, label %done
drop:
  call void @free(ptr %slot)
  br label %done
done:
  ret void
}
