; --- another type, reported once
define i64 @sign(i1 %negative) {
  br i1 %negative, label %minus, label %plus
minus:
  ret i32 -1 ; error[return-type]: `@sign` returns `i64`, but this `ret` gives `i32`
plus:
  ret i32 1
}

; --- a value from a void function
define void @run() {
  ret i32 0 ; error[return-type]: returns `void`
}

; --- no value
define ptr @find() {
  ret void ; error[return-type]: gives nothing
}

; --- a function pointer
; llvm: 14
define void ()* @find() {
  ret void ()* null
}
