declare ptr @malloc(i64)
declare ptr @realloc(ptr, i64)
declare void @free(ptr)
declare void @exit(i32)
declare void @unknown()
declare void @use(ptr)
declare i32 @printf(ptr, ...)

@words = global [16 x i32] zeroinitializer
@grid = global [3 x [3 x i32]] zeroinitializer
@seed = constant [16 x i8] zeroinitializer

define void @wrong(i64 %n) {
  call void @llvm.memset.p0.i64(ptr @words, i8 0, i64 16, i1 false) ; warning[count-as-length]: elements of `@words`
  call void @llvm.memset.p0.i64(ptr @grid, i8 0, i64 9, i1 false) ; warning[count-as-length]
  %sized = alloca double, i64 %n
  call void @llvm.memset.p0.i64(ptr %sized, i8 0, i64 %n, i1 false) ; warning[count-as-length]
  call void @use(ptr %sized)
  %bytes = mul i64 %n, 4
  %heap = call ptr @malloc(i64 %bytes)
  call void @llvm.memset.p0.i64(ptr %heap, i8 0, i64 %n, i1 false) ; warning[count-as-length]
  %second = getelementptr i32, ptr %heap, i64 1
  call void @use(ptr %second)
  ret void
}

define void @meant(ptr %other, i64 %n) {
  call void @llvm.memcpy.p0.p0.i64(ptr @words, ptr @seed, i64 16, i1 false)
  call void @llvm.memcpy.p0.p0.i64(ptr %other, ptr @words, i64 16, i1 false)
  %state = alloca [16 x i32]
  %rest = getelementptr i8, ptr %state, i64 16
  call void @llvm.memset.p0.i64(ptr %state, i8 0, i64 16, i1 false)
  call void @llvm.memset.p0.i64(ptr %rest, i8 1, i64 48, i1 false)
  call void @use(ptr %state)
  %unread = alloca [16 x i32]
  call void @llvm.memset.p0.i64(ptr %unread, i8 0, i64 16, i1 false)
  %room = mul i64 %n, 2
  %text = call ptr @malloc(i64 %room)
  call void @llvm.memcpy.p0.p0.i64(ptr %text, ptr %other, i64 %n, i1 false)
  ret void
}
