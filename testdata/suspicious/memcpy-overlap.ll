; --- offsets from one pointer
declare ptr @memcpy(ptr, ptr, i64)

define void @copies(ptr %p, i64 %n) {
  %base = getelementptr i8, ptr %p, i64 %n
  %next = getelementptr i32, ptr %base, i64 1
  call void @llvm.memcpy.p0.p0.i64(ptr %next, ptr %base, i64 5, i1 false) ; warning[memcpy-overlap]: 5 bytes
  call void @llvm.memcpy.inline.p0.p0.i64(ptr %base, ptr %next, i64 8, i1 false) ; warning[memcpy-overlap]
  call ptr @memcpy(ptr %p, ptr %p, i64 8) ; warning[memcpy-overlap]
  call void @llvm.memcpy.p0.p0.i64(ptr %p, ptr %p, i64 8, i1 false)
  call void @llvm.memcpy.p0.p0.i64(ptr %next, ptr %base, i64 4, i1 false)
  call void @llvm.memcpy.p0.p0.i64(ptr %next, ptr %base, i64 %n, i1 false)
  call void @llvm.memcpy.p0.p0.i64(ptr %next, ptr %p, i64 8, i1 false)
  call void @llvm.memmove.p0.p0.i64(ptr %next, ptr %base, i64 8, i1 false)
  ret void
}

; --- typed pointers
; llvm: 14
declare void @llvm.memcpy.p0i8.p0i8.i64(i8*, i8*, i64, i1)

define void @copy(i32* %p) {
  %second = getelementptr i32, i32* %p, i64 1
  %to = bitcast i32* %second to i8*
  %from = bitcast i32* %p to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* %to, i8* %from, i64 8, i1 false) ; warning[memcpy-overlap]
  ret void
}
