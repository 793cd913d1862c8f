; --- indices into an array of structs
; llvm: 23
define void @f(ptr %p, i32 %i) {
  %a = call ptr (ptr, ...) @llvm.structured.gep.p0(ptr elementtype([2 x { i8, <2 x i8> }]) %p, i32 %i, i32 1, i64 0)
  ret void
}

; --- no type
; llvm: 23
define void @f(ptr %p) {
  %a = call ptr (ptr, ...) @llvm.structured.gep.p0(ptr %p) ; error[structured-address]: needs an `elementtype
  ret void
}

; --- a member that is not there
; llvm: 23
define void @f(ptr %p) {
  %a = call ptr (ptr, ...) @llvm.structured.gep.p0(ptr elementtype({ i8, i8 }) %p, i32 2) ; error[structured-address]: past the 2 members
  ret void
}

; --- a member that is chosen at run time
; llvm: 23
define void @f(ptr %p, i32 %i) {
  %a = call ptr (ptr, ...) @llvm.structured.gep.p0(ptr elementtype({ i8, i8 }) %p, i32 %i) ; error[structured-address]: literal number
  ret void
}

; --- a slot without a type
; llvm: 23
define void @f(ptr %p) {
  %a = call ptr @llvm.structured.alloca.p0() ; error[structured-address]: needs `elementtype
  ret void
}
