; --- not variadic
define void @sample(ptr %list) {
  call void @llvm.va_start(ptr %list) ; error[intrinsic-placement]: which is not variadic
  ret void
}

; --- not checked yet
; llvm: 16
declare void @llvm.va_start(ptr)

define void @sample(ptr %list) {
  call void @llvm.va_start(ptr %list)
  ret void
}

; --- no callbr
define void @sample() {
  call i32 @llvm.callbr.landingpad(i32 1) ; error[intrinsic-placement]: the result of a `callbr`
  ret void
}

; --- on the fallthrough
define void @sample() {
  %out = callbr i32 asm "", "=r,!i"() to label %next [label %jumped]
next:
  call i32 @llvm.callbr.landingpad(i32 %out) ; error[intrinsic-placement]: an indirect target
  ret void
jumped:
  call i32 @llvm.callbr.landingpad(i32 %out)
  ret void
}

; --- in a block with another way in
define void @sample() {
  %out = callbr i32 asm "", "=r,!i"() to label %next [label %jumped]
next:
  br label %jumped
jumped:
  call i32 @llvm.callbr.landingpad(i32 %out) ; error[intrinsic-placement]: only its `callbr` leads to
  ret void
}

; --- not first
define void @sample() {
  %out = callbr i32 asm "", "=r,!i"() to label %next [label %jumped]
next:
  ret void
jumped:
  fence seq_cst
  call i32 @llvm.callbr.landingpad(i32 %out) ; error[intrinsic-placement]: the first instruction
  ret void
}
