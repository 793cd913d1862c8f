; --- the lifetime of an offset
define void @sample() {
  %slot = alloca [2 x i8]
  %first = getelementptr i8, ptr %slot, i64 0
  call void @llvm.lifetime.end(ptr %first) ; error[intrinsic-operand]: must be an `alloca` itself
  ret void
}

; --- a guard slot that is not on the stack
define void @sample(ptr %guard) {
  call void @llvm.stackprotector(ptr %guard, ptr %guard) ; error[intrinsic-operand]: must be an `alloca`
  ret void
}

; --- a trampoline to an unknown function
define void @sample(ptr %space, ptr %code) {
  call void @llvm.init.trampoline(ptr %space, ptr %code, ptr %space) ; error[intrinsic-operand]: must be a function
  ret void
}

; --- not thread-local
@counter = global i32 0

define void @sample() {
  call ptr @llvm.threadlocal.address(ptr @counter) ; error[intrinsic-operand]: a `thread_local` global
  ret void
}

; --- no catchpad
define void @sample() {
  call i32 @llvm.eh.exceptioncode(token none) ; error[intrinsic-operand]: a `catchpad`
  ret void
}

; --- coroutine parts that may change
@parts = global [1 x ptr] [ptr @sample]

define void @sample() {
  call token @llvm.coro.id(i32 0, ptr null, ptr null, ptr @parts) ; error[intrinsic-operand]: a `constant`
  ret void
}

; --- coroutine parts that are numbers
@parts = constant [1 x i32] [i32 1]

define void @sample() {
  call token @llvm.coro.id(i32 0, ptr null, ptr null, ptr @parts) ; error[intrinsic-operand]: lists functions
  ret void
}

; --- an exclusive store without its type
define void @sample(ptr %to) {
  call i32 @llvm.aarch64.stxr(i64 1, ptr %to) ; error[intrinsic-operand]: `elementtype(...)`
  ret void
}

; --- a constant tile
define void @sample(ptr %to) {
  call void @llvm.x86.tilestored64.internal(i16 1, i16 1, ptr %to, i64 1, x86_amx undef) ; error[intrinsic-operand]: cannot be a constant
  ret void
}

; --- valid
@counter = thread_local global i32 0
@parts = constant [1 x ptr] [ptr @sample]

define void @sample(ptr %space) {
  %slot = alloca [2 x ptr]
  %first = getelementptr [2 x ptr], ptr %slot, i64 0, i64 0
  call void @llvm.stackprotector(ptr %space, ptr %first)
  call void @llvm.lifetime.start(ptr poison)
  call void @llvm.init.trampoline(ptr %space, ptr @sample, ptr %space)
  call ptr @llvm.threadlocal.address(ptr @counter)
  call token @llvm.coro.id(i32 0, ptr null, ptr null, ptr @parts)
  call i64 @llvm.aarch64.ldxr(ptr elementtype(i32) %space)
  ret void
}

; --- a promise that is no slot
; llvm: 23
define void @f(ptr %p) {
  %id = call token @llvm.coro.id(i32 0, ptr %p, ptr null, ptr null) ; error[intrinsic-operand]: the promise
  ret void
}

; --- a coroutine that begins without an id
; llvm: 23
define void @f(ptr %p) {
  %frame = call ptr @llvm.coro.begin(token none, ptr %p) ; error[intrinsic-operand]: the result of `llvm.coro.id`
  ret void
}

; --- a coroutine that begins with one
; llvm: 23
define void @f(ptr %p) {
  %promise = alloca i32
  %id = call token @llvm.coro.id(i32 0, ptr %promise, ptr @f, ptr null)
  %frame = call ptr @llvm.coro.begin(token %id, ptr %p)
  ret void
}

; --- a register that is not in a node
; llvm: 23
define void @f() {
  call void @llvm.write_volatile_register.i64(metadata !"sp", i64 0) ; error[intrinsic-operand]: a node with one string
  ret void
}
