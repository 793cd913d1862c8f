; --- void as a parameter
declare i32 @random(void) ; error[function-signature]: cannot have the type `void`

; --- a function as a parameter
declare void @each(void (i32)) ; error[function-signature]: cannot have the type `void (i32)`

; --- a label as a parameter
declare void @jump(label) ; error[function-signature]: cannot have the type `label`

; --- an opaque parameter
%File = type opaque
declare void @close(%File) ; error[function-signature]: opaque type `%File`

; --- metadata as a result
declare metadata @describe() ; error[function-signature]: cannot return `metadata`

; --- metadata as a parameter
declare void @describe(metadata) ; error[function-signature]: only an intrinsic can take `metadata`

; --- a token as a result
declare token @begin() ; error[function-signature]: only an intrinsic can return `token`

; --- a type like token
declare void @bind(target("dx.Sampler", 0)) ; error[function-signature]: only an intrinsic can take

; --- a declaration and its call are one fault
declare void @finish(token) ; error[function-signature]: only an intrinsic can take `token`
define void @run() {
  call void @finish(token none)
  ret void
}

; --- a token in an indirect call
define void @run(ptr %task) {
  call void %task(token none) ; error[function-signature]: only an intrinsic can take `token`
  ret void
}

; --- a tile from an indirect call
define void @run(ptr %task) {
  %tile = call x86_amx %task() ; error[function-signature]: only an intrinsic can return `x86_amx`
  ret void
}

; --- an over-aligned argument
; llvm: 16
define void @run(ptr %task) {
  call void %task(<4096 x i64> zeroinitializer) ; error[function-signature]: alignment is above 16384
  ret void
}

; --- valid
%File = type opaque
declare %File @open()
define void @run(ptr %task) {
  call void (...) %task(token none)
  call void %task(<4096 x i64> zeroinitializer)
  ret void
}

; --- valid before labels were refused
; llvm: 19
declare void @jump(label)
