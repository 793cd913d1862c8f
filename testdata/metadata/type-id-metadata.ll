; --- valid
declare !kcfi_type !{i32 1} !kcfi_type !{i32 2} void @g()

@unchecked = global i8 0, !kcfi_type !{}

define void @f(ptr %p) {
  call void %p(), !callee_type !{!{i64 0, !"_ZTSFvvE.generalized"}}
  call void @g(), !alloc_token !{!"Node", i1 true}
  ret void
}

; --- a wide hash
declare !kcfi_type !{i64 1} void @g() ; error[type-id-metadata]: needs an `i32`

; --- a wide hash on LLVM 15
; llvm: 15
declare !kcfi_type !{i64 1} void @g()

; --- two hashes
define void @f() !kcfi_type !{i32 1} !kcfi_type !{i32 2} { ; error[type-id-metadata]: only one
  ret void
}

; --- on a load
define void @f(ptr %p) {
  %v = load i8, ptr %p, !callee_type !{} ; error[type-id-metadata]: not on `load`
  ret void
}

; --- an offset
declare void @g()

define void @f() {
  call void @g(), !callee_type !{!{i64 8, !"a.generalized"}} ; error[type-id-metadata]: the offset 0
  ret void
}

; --- a type that is not generalized
declare void @g()

define void @f() {
  call void @g(), !callee_type !{!{i64 0, !"a"}} ; error[type-id-metadata]: `.generalized`
  ret void
}

; --- a token without its flag
declare void @g()

define void @f() {
  call void @g(), !alloc_token !{!"Node"} ; error[type-id-metadata]: takes 2 operands
  ret void
}

; --- callee types without offsets
; llvm: 23
define void @f(ptr %p) {
  call void %p(), !callee_type !{!{!"_ZTSFvE.generalized"}}
  ret void
}

; --- they are too new for LLVM 22
; llvm: 22
define void @f(ptr %p) {
  call void %p(), !callee_type !{!{!"_ZTSFvE.generalized"}} ; error[type-id-metadata]: takes 2 operands
  ret void
}

; --- an offset is too old for LLVM 23
; llvm: 23
define void @f(ptr %p) {
  call void %p(), !callee_type !{!{i64 0, !"_ZTSFvE.generalized"}} ; error[type-id-metadata]: takes 1 operand
  ret void
}
