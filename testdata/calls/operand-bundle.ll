; --- repeated
define void @run(ptr %task) {
  call void %task() [ "gc-live"(), "gc-live"() ] ; error[operand-bundle]: only one `"gc-live"`
  ret void
}

; --- no input
define void @run(ptr %task) {
  call void %task() [ "cfguardtarget"() ] ; error[operand-bundle]: takes 1 input, not 0
  ret void
}

; --- no pad
define void @run(ptr %task) {
  call void %task() [ "funclet"(token none) ] ; error[operand-bundle]: `catchpad` or `cleanuppad`
  ret void
}

; --- a variable type id
define void @run(ptr %task, i32 %id) {
  call void %task() [ "kcfi"(i32 %id) ] ; error[operand-bundle]: an `i32` constant
  ret void
}

; --- a narrow discriminator
define void @run(ptr %task) {
  call void %task() [ "ptrauth"(i32 0, i32 7) ] ; error[operand-bundle]: an `i64`
  ret void
}

; --- an authenticated direct call
declare void @tick()
define void @run() {
  call void @tick() [ "ptrauth"(i32 0, i64 7) ] ; error[operand-bundle]: only to an indirect call
  ret void
}

; --- no setup
define void @run(ptr %task) {
  call void %task() [ "preallocated"(token none) ] ; error[operand-bundle]: llvm.call.preallocated.setup
  ret void
}

; --- no convergence token
define void @run(ptr %task) {
  call void %task() convergent [ "convergencectrl"(token none) ] ; error[operand-bundle]: llvm.experimental.convergence
  ret void
}

; --- an attached call without an object
declare ptr @objc_retainAutoreleasedReturnValue(ptr)
define void @run(ptr %task) {
  call void %task() [ "clang.arc.attachedcall"(ptr @objc_retainAutoreleasedReturnValue) ] ; error[operand-bundle]: returns a pointer
  ret void
}

; --- another attached function
declare ptr @keep(ptr)
define void @run(ptr %task) {
  %object = call ptr %task() [ "clang.arc.attachedcall"(ptr @keep) ] ; error[operand-bundle]: Objective-C runtime
  ret void
}

; --- metadata
; llvm: 19
define void @run(ptr %task) {
  call void %task() [ "note"(metadata !"cold") ] ; error[operand-bundle]: cannot hold metadata
  ret void
}

; --- valid
declare ptr @objc_claimAutoreleasedReturnValue(ptr)
define void @run(ptr %task, i64 %salt) {
  call void %task() [ "note"(metadata !"cold"), "note"(), "ptrauth"(i32 0, i64 %salt), "kcfi"(i32 7) ]
  %object = call ptr %task() [ "clang.arc.attachedcall"(ptr @objc_claimAutoreleasedReturnValue) ]
  ret void
}
