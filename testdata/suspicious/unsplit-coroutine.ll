declare token @llvm.coro.id(i32, ptr, ptr, ptr)
declare ptr @llvm.coro.begin(token, ptr)
declare i8 @llvm.coro.suspend(token, i1)
declare void @llvm.coro.end(ptr, i1, token)
define ptr @old_mark(ptr %frame) "coroutine.presplit"="0" { ; warning[unsplit-coroutine]: lacks `presplitcoroutine`
  %id = call token @llvm.coro.id(i32 0, ptr null, ptr null, ptr null)
  %handle = call ptr @llvm.coro.begin(token %id, ptr %frame)
  %why = call i8 @llvm.coro.suspend(token none, i1 false)
  call void @llvm.coro.end(ptr %handle, i1 false, token none)
  ret ptr %handle
}
@parts = private constant [1 x ptr] [ptr @old_mark]
define ptr @already_split(ptr %frame) {
  %id = call token @llvm.coro.id(i32 0, ptr null, ptr null, ptr @parts)
  %handle = call ptr @llvm.coro.begin(token %id, ptr %frame)
  call void @llvm.coro.end(ptr %handle, i1 false, token none)
  ret ptr %handle
}

; --- before the keyword
; llvm: 14
declare token @llvm.coro.id(i32, i8*, i8*, i8*)
declare i8 @llvm.coro.suspend(token, i1)
define void @unmarked() { ; warning[unsplit-coroutine]: lacks `"coroutine.presplit"="0"`
  %id = call token @llvm.coro.id(i32 0, i8* null, i8* null, i8* null)
  %why = call i8 @llvm.coro.suspend(token none, i1 false)
  ret void
}
define void @marked() "coroutine.presplit"="0" {
  %id = call token @llvm.coro.id(i32 0, i8* null, i8* null, i8* null)
  %why = call i8 @llvm.coro.suspend(token none, i1 false)
  ret void
}
