%struct.node = type { ptr, ptr }

declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
declare i32 @llvm.objectsize.i32.p0(ptr, i1, i1, i1)
declare void @llvm.own.p0i8(ptr)

define ptr@copy(ptr%to, ptr %node, ptr %print, ptr addrspace(3) %far) {
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr null, i64 0, i1 false) ; i8* in a comment
  %a = call i32 @llvm.objectsize.i32.p0(ptr %to, i1 false, i1 false, i1 false)
  %b = call i32 @llvm.objectsize.i32.p0(ptr %node, i1 false, i1 false, i1 false)
  %c = call i32 (ptr, ...) %print(ptr %to)
  %next = getelementptr %struct.node, ptr %node, i32 0, i32 0
  ret ptr %to
}
