; --- an offset
define void @run(ptr swifterror %error) {
  %next = getelementptr ptr, ptr %error, i64 1 ; error[swifterror]: cannot be an operand of `getelementptr`
  ret void
}

; --- stored
define void @run(ptr swifterror %error, ptr %cell) {
  store ptr %error, ptr %cell ; error[swifterror]: cannot itself be stored
  ret void
}

; --- passed plainly
define void @run(ptr %task) {
  %error = alloca swifterror ptr
  call void %task(ptr %error) ; error[swifterror]: must be passed as `swifterror`
  ret void
}

; --- a plain parameter
define void @run(ptr %task, ptr %cell) {
  call void %task(ptr swifterror %cell) ; error[swifterror]: must be a `swifterror` parameter
  ret void
}

; --- a slot for an integer
define void @run() {
  %error = alloca swifterror i64 ; error[swifterror]: holds a pointer, not `i64`
  ret void
}

; --- an array of slots
define void @run() {
  %error = alloca swifterror ptr, i32 2 ; error[swifterror]: not an array
  ret void
}

; --- valid
define ptr @run(ptr %task, ptr swifterror %error) {
  store ptr null, ptr %error
  call void %task(ptr swifterror %error)
  %thrown = load ptr, ptr %error
  ret ptr %thrown
}

; --- an operand of a call that LLVM drops
declare void @llvm.stackprotectorcheck(ptr)
define void @run(ptr swifterror %error) {
  call void @llvm.stackprotectorcheck(ptr %error)
  ret void
}
