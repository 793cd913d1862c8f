@fixed = constant i64 0
declare ptr @malloc(i64)
declare void @clear(ptr)
declare void @clear_if(ptr, i1)
declare void @destroy(ptr)
define void @calls(i1 %c) {
  %small = alloca i32
  %wide = alloca i64
  call void @clear(ptr %small) ; warning[unfit-argument]: `@clear` writes up to 8 bytes from this pointer, which has room for 4
  call void @clear(ptr %wide)
  call void @clear(ptr null) ; warning[unfit-argument]: which is null
  call void @clear(ptr @fixed) ; warning[unfit-argument]: points to a constant
  call void @clear_if(ptr null, i1 %c)
  call void @destroy(ptr %wide) ; warning[unfit-argument]: not from the heap
  %first = call ptr @malloc(i64 8)
  store i8 0, ptr %first
  call void @destroy(ptr %first)
  %second = call ptr @malloc(i64 8)
  call void @destroy(ptr %second) ; warning[unfit-argument]: used again after the call
  store i8 0, ptr %second
  ret void
}
; +++
declare void @free(ptr)
define void @clear(ptr %cell) {
  store i64 0, ptr %cell
  ret void
}
define void @clear_if(ptr %cell, i1 %c) {
entry:
  br i1 %c, label %write, label %done
write:
  call void @clear(ptr %cell)
  br label %done
done:
  ret void
}
define internal void @release(ptr %p) {
  call void @free(ptr %p)
  ret void
}
define void @destroy(ptr %p) {
  call void @release(ptr %p)
  ret void
}
