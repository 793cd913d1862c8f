; --- no function type
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr %work, i32 0, i32 0, i32 0, i32 0) ; error[statepoint]: `elementtype(...)`
  ret void
}

; --- no function pointer
; llvm: 14
declare token @llvm.experimental.gc.statepoint.p0i8(i64, i32, i8*, i32, i32, ...)

define void @sample(i8* %work) gc "coreclr" {
  call token (i64, i32, i8*, i32, i32, ...) @llvm.experimental.gc.statepoint.p0i8(i64 0, i32 0, i8* %work, i32 0, i32 0, i32 0, i32 0) ; error[statepoint]: a pointer to a function
  ret void
}

; --- negative patch bytes
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 -1, ptr elementtype(void ()) %work, i32 0, i32 0, i32 0, i32 0) ; error[statepoint]: cannot be negative
  ret void
}

; --- unknown flags
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void ()) %work, i32 0, i32 4, i32 0, i32 0) ; error[statepoint]: from 0 to 3
  ret void
}

; --- an argument of another type
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void (i8)) %work, i32 1, i32 0, i16 1, i32 0, i32 0) ; error[statepoint]: must be `i8`
  ret void
}

; --- a variadic target with a result
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(i8 (...)) %work, i32 0, i32 0, i32 0, i32 0) ; error[statepoint]: returns `void`
  ret void
}

; --- a struct result through a variadic target
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void (ptr, ...)) %work, i32 1, i32 0, ptr sret(i8) %work, i32 0, i32 0) ; error[statepoint]: `sret`
  ret void
}

; --- inline live values
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void ()) %work, i32 0, i32 0, i32 0, i32 0, ptr %work) ; error[statepoint]: takes 7 arguments
  ret void
}

; --- an inline count
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void ()) %work, i32 0, i32 0, i32 0, i32 1) ; error[statepoint]: must be 0
  ret void
}

; --- a promise not to write
define void @sample(ptr %work) gc "coreclr" {
  call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void ()) %work, i32 0, i32 0, i32 0, i32 0) memory(read) ; error[statepoint]: any memory
  ret void
}

; --- a stray use of the token
define void @sample(ptr %work) gc "coreclr" {
  %point = call token (i64, i32, ptr, i32, i32, ...) @llvm.experimental.gc.statepoint(i64 0, i32 0, ptr elementtype(void ()) %work, i32 0, i32 0, i32 0, i32 0)
  call i1 @llvm.coro.alloc(token %point) ; error[statepoint]: only for
  ret void
}
