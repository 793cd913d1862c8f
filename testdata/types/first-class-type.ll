; --- void
define void @f(ptr %list) {
  %next = va_arg ptr %list, void ; error[first-class-type]: cannot have the type `void`
  ret void
}

; --- a function
define void @f(ptr %list) {
  %next = va_arg ptr %list, i32 () ; error[first-class-type]: cannot have the type `i32 ()`
  ret void
}

; --- metadata
define void @f(ptr %list) {
  %next = va_arg ptr %list, metadata ; error[first-class-type]: cannot have the type `metadata`
  ret void
}

; --- a label as a result
define void @f(ptr %callee) {
  %target = call label %callee() ; error[first-class-type]: cannot have the type `label`
  ret void
}

; --- a label as an argument
define void @f(ptr %callee) {
  br label %next
next:
  call void %callee(label %next) ; error[first-class-type]: a label cannot be passed
  ret void
}

; --- an opaque result, reported once
%Handle = type opaque
declare %Handle @open()
define void @f() {
  %handle = call %Handle @open() ; error[first-class-type]: the opaque type `%Handle`
  %same = freeze %Handle %handle
  ret void
}

; --- an opaque constant
%Handle = type opaque
define void @f(ptr %p) {
  store %Handle poison, ptr %p ; error[first-class-type]: the opaque type `%Handle`
  ret void
}

; --- an opaque initializer
%Handle = type opaque
@current = global %Handle {} ; error[first-class-type]: the opaque type `%Handle`

; --- earlier
; llvm: 19
%Handle = type opaque
define void @f(ptr %callee) {
  br label %next
next:
  %handle = call %Handle %callee(label %next, %Handle poison)
  ret void
}
