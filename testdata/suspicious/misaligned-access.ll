; --- the object or the offset
@packed = global <{ i8, i32 }> zeroinitializer, align 4
@outside = external global i8, align 1

define void @accesses(i64 %n, ptr %p) {
  %bytes = alloca [16 x i8]
  %aligned = alloca [16 x i8], align 16
  %half = getelementptr i8, ptr %aligned, i64 8
  %somewhere = getelementptr i8, ptr %bytes, i64 %n
  store i32 1, ptr %bytes ; warning[misaligned-access]: claims an alignment of 4, but `%bytes` is only aligned to 1
  store i64 1, ptr %half, align 16 ; warning[misaligned-access]: offset 8 of `%aligned` is only aligned to 8
  load i32, ptr getelementptr (<{ i8, i32 }>, ptr @packed, i32 0, i32 1), align 4 ; warning[misaligned-access]: offset 1
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %p, ptr align 8 %bytes, i64 8, i1 false) ; warning[misaligned-access]
  store i32 1, ptr %bytes, align 1
  store i64 1, ptr %half, align 8
  store i32 1, ptr %somewhere, align 4
  load i32, ptr @outside, align 4
  ret void
}

; --- a module with no data layout gets its target's
define void @member() {
  %record = alloca { i32, i64 }, align 8
  %wide = getelementptr { i32, i64 }, ptr %record, i32 0, i32 1
  store i64 1, ptr %wide, align 8
  ret void
}
