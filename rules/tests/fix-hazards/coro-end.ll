; LLVM 16: `llvm.coro.end` gets its older type.
declare void @llvm.coro.end(ptr, i1, token)

define void @f(ptr %handle) presplitcoroutine {
  call void @llvm.coro.end(ptr %handle, i1 false, token none)
  ret void
}
