@stdout = external global ptr
@stderr = global ptr null ; warning[stream-misuse]: this defines a new `@stderr`
declare i32 @fflush(ptr)
define void @flush() {
  call i32 @fflush(ptr @stdout) ; warning[stream-misuse]: the address of `@stdout`
  %out = load ptr, ptr @stdout
  call i32 @fflush(ptr %out)
  %err = load ptr, ptr @stderr
  call i32 @fflush(ptr %err)
  call i32 @fflush(ptr null)
  ret void
}
