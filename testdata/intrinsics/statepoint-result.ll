; --- no statepoint
define void @sample() gc "coreclr" {
  call i8 @llvm.experimental.gc.result(token none) ; error[statepoint-result]: must come from a statepoint
  ret void
}

; --- another result
define void @sample(ptr %work) gc "coreclr" {
  %point = call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(i8 ()) %work, i32 0, i32 0, i32 0, i32 0)
  call i16 @llvm.experimental.gc.result(token %point) ; error[statepoint-result]: must return `i8`
  ret void
}

; --- a relocated number
define void @sample() gc "coreclr" {
  call i64 @llvm.experimental.gc.relocate(token poison, i32 0, i32 0) ; error[statepoint-result]: returns a pointer
  ret void
}

; --- a live number
define void @sample(ptr %work) gc "erlang" {
  %point = call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void ()) %work, i32 0, i32 0, i32 0, i32 0) [ "gc-live"(i64 1, ptr %work) ]
  call ptr @llvm.experimental.gc.relocate(token %point, i32 0, i32 1) ; error[statepoint-result]: which is no pointer
  ret void
}

; --- into another address space
define void @sample(ptr %work) gc "erlang" {
  %point = call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void ()) %work, i32 0, i32 0, i32 0, i32 0) [ "gc-live"(ptr %work) ]
  call ptr addrspace(1) @llvm.experimental.gc.relocate(token %point, i32 0, i32 0) ; error[statepoint-result]: cannot turn
  ret void
}

; --- not managed
define void @sample(ptr %work) gc "coreclr" {
  %point = call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void ()) %work, i32 0, i32 0, i32 0, i32 0) [ "gc-live"(ptr %work) ]
  call ptr @llvm.experimental.gc.relocate(token %point, i32 0, i32 0) ; error[statepoint-result]: only address space 1
  ret void
}

; --- the landing pad of a plain invoke
define void @sample(ptr %work) gc "erlang" personality ptr @sample {
  invoke void %work() to label %done unwind label %failed
failed:
  %pad = landingpad token cleanup
  call ptr @llvm.experimental.gc.relocate(token %pad, i32 0, i32 0) ; error[statepoint-result]: one statepoint alone
  br label %done
done:
  ret void
}

; --- valid
define void @sample(ptr %work) gc "erlang" personality ptr @sample {
  %point = invoke token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(i8 ()) %work, i32 0, i32 0, i32 0, i32 0) [ "gc-live"(ptr %work) ] to label %done unwind label %failed
failed:
  %pad = landingpad token cleanup
  call ptr @llvm.experimental.gc.relocate(token %pad, i32 0, i32 0)
  ret void
done:
  call i8 @llvm.experimental.gc.result(token %point)
  call i16 @llvm.experimental.gc.result(token undef)
  ret void
}
