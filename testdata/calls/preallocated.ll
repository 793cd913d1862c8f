; --- no bundle
define void @run(ptr %task, ptr %slot) {
  call void %task(ptr preallocated(i32) %slot) ; error[preallocated]: needs a `"preallocated"` bundle
  ret void
}

; --- musttail with a bundle
define void @run(ptr %task, ptr preallocated(i32) %slot) {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  musttail call void %task(ptr %task, ptr preallocated(i32) %slot) [ "preallocated"(token %setup) ] ; error[preallocated]: takes no
  ret void
}

; --- an index too large
define void @run() {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  %slot = call ptr @llvm.call.preallocated.arg(token %setup, i32 1) preallocated(i32) ; error[preallocated]: the setup reserves 1 argument
  ret void
}

; --- a variable index
; llvm: 19
declare token @llvm.call.preallocated.setup(i32)
declare ptr @llvm.call.preallocated.arg(token, i32)
define void @run(i32 %index) {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  %slot = call ptr @llvm.call.preallocated.arg(token %setup, i32 %index) preallocated(i32) ; error[preallocated]: must be a constant
  ret void
}

; --- a variable count
; llvm: 19
declare token @llvm.call.preallocated.setup(i32)
define void @run(i32 %count) {
  %setup = call token @llvm.call.preallocated.setup(i32 %count) ; error[preallocated]: must be a constant
  ret void
}

; --- no stated type
define void @run() {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  %slot = call ptr @llvm.call.preallocated.arg(token %setup, i32 0) ; error[preallocated]: must state the argument's type
  ret void
}

; --- a foreign token
define void @run() {
  call void @llvm.call.preallocated.teardown(token none) ; error[preallocated]: does not come from
  ret void
}

; --- too few arguments
define void @run(ptr %task, ptr %slot) {
  %setup = call token @llvm.call.preallocated.setup(i32 2)
  call void %task(ptr preallocated(i32) %slot) [ "preallocated"(token %setup) ] ; error[preallocated]: its setup reserves 2
  ret void
}

; --- no argument
define void @run(ptr %task) {
  %setup = call token @llvm.call.preallocated.setup(i32 0)
  call void %task() [ "preallocated"(token %setup) ] ; error[preallocated]: no `preallocated` argument
  ret void
}

; --- two calls
define void @run(ptr %task, ptr %slot) {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  call void %task(ptr preallocated(i32) %slot) [ "preallocated"(token %setup) ]
  call void %task(ptr preallocated(i32) %slot) [ "preallocated"(token %setup) ] ; error[preallocated]: only one call
  ret void
}

; --- a setup under another tag is one fault
define void @run(ptr %task, ptr %slot) {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  call void %task(ptr preallocated(i32) %slot) [ "deopt"(token %setup) ] ; error[preallocated]: needs a `"preallocated"` bundle
  ret void
}

; --- another bundle
define void @run(ptr %task) {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  call void %task() [ "note"(token %setup) ] ; error[preallocated]: only in a `"preallocated"` bundle
  ret void
}

; --- not a call
define void @run() {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  %copy = freeze token %setup ; error[preallocated]: only calls
  ret void
}

; --- valid
define void @run(ptr %task, ptr preallocated(i32) %slot) {
  %setup = call token @llvm.call.preallocated.setup(i32 1)
  call void @llvm.call.preallocated.teardown(token %setup)
  musttail call void %task(ptr %task, ptr preallocated(i32) %slot)
  ret void
}

; --- an intrinsic loses the attributes that it is declared with
declare void @llvm.va_end.p0(ptr preallocated(i32))
define void @finish(ptr %list) {
  call void @llvm.va_end.p0(ptr %list)
  ret void
}
