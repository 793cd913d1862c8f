; LLVM 16: `llvm.coro.end` gets its older type.
declare i1 @llvm.coro.end(ptr, i1)

define void @f(ptr %handle) presplitcoroutine {
  %resumed.143 = call i1 @llvm.coro.end(ptr %handle, i1 false)
  ret void
}
