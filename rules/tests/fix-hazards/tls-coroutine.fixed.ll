; LLVM 15: the address is that of the thread before the suspension, so it prints 5.
target triple = "x86_64-pc-linux-gnu"

@slot = thread_local global i32 1
@format = constant [4 x i8] c"%d\0A\00"

define ptr @task() presplitcoroutine {
entry:
  %slot.459 = alloca ptr
  %id = call token @llvm.coro.id(i32 0, ptr null, ptr null, ptr null)
  %size = call i64 @llvm.coro.size.i64()
  %memory = call ptr @malloc(i64 %size)
  %handle = call ptr @llvm.coro.begin(token %id, ptr %memory)
  store volatile ptr @slot, ptr %slot.459
  %mine = load volatile ptr, ptr %slot.459
  store i32 5, ptr %mine
  %how = call i8 @llvm.coro.suspend(token none, i1 false)
  switch i8 %how, label %leave [ i8 0, label %resumed ]
resumed:
  %n = load i32, ptr %mine
  call i32 (ptr, ...) @printf(ptr @format, i32 %n)
  br label %leave
leave:
  call i1 @llvm.coro.end(ptr %handle, i1 false)
  ret ptr %handle
}

define ptr @worker(ptr %handle) {
  call void @llvm.coro.resume(ptr %handle)
  ret ptr null
}

define i32 @main() {
  %thread = alloca i64
  %handle = call ptr @task()
  call i32 @pthread_create(ptr %thread, ptr null, ptr @worker, ptr %handle)
  %id = load i64, ptr %thread
  call i32 @pthread_join(i64 %id, ptr null)
  ret i32 0
}

declare ptr @malloc(i64)
declare i32 @printf(ptr, ...)
declare i32 @pthread_create(ptr, ptr, ptr, ptr)
declare i32 @pthread_join(i64, ptr)
declare token @llvm.coro.id(i32, ptr, ptr, ptr)
declare i64 @llvm.coro.size.i64()
declare ptr @llvm.coro.begin(token, ptr)
declare i8 @llvm.coro.suspend(token, i1)
declare i1 @llvm.coro.end(ptr, i1)
declare void @llvm.coro.resume(ptr)
