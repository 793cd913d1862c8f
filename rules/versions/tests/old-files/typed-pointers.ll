%struct.node = type { %struct.node*, i32 addrspace(1)** }

declare void @llvm.memcpy.p0i8.p0i8.i64(i8*, i8*, i64, i1)
declare i32 @llvm.objectsize.i32.p0i8(i8*, i1, i1, i1)
declare i32 @llvm.objectsize.i32.p0s_struct.nodes(%struct.node*, i1, i1, i1)
declare void @llvm.own.p0i8(i8*)

define i8*@copy(i8*%to, %struct.node* %node, i32 (i8*, ...)* %print, i8 addrspace(3)* %far) {
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* %to, i8*null, i64 0, i1 false) ; i8* in a comment
  %a = call i32 @llvm.objectsize.i32.p0i8(i8* %to, i1 false, i1 false, i1 false)
  %b = call i32 @llvm.objectsize.i32.p0s_struct.nodes(%struct.node* %node, i1 false, i1 false, i1 false)
  %c = call i32 (i8*, ...)* %print(i8* %to)
  %next = getelementptr %struct.node* %node, i32 0, i32 0
  ret i8* %to
}
