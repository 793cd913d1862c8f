; --- valid
target datalayout = "p3(shared):32:32-i64:64-A5"
target triple = "amdgcn-amd-amdhsa"
@a = addrspace("shared") global i32 0
@b = addrspace(16777215) global i32 0
define void @f(ptr %p) {
  %a = alloca i32, addrspace("A")
  ret void
}

; --- too large
declare void @f(ptr addrspace(16777216)) ; error[address-space]: at most

; --- unknown name
@g = addrspace("X") global i32 0 ; error[address-space]: is named `X`

; --- a name on 15
; llvm: 15
@g = addrspace("G") global i32 0 ; error[address-space]: must be a number

; --- AMDGPU
target triple = "amdgcn-amd-amdhsa"
define void @f(ptr %p) {
  %a = alloca i32 ; error[address-space]: address space 5
  ret void
}

; --- AMDGPU on 19
; llvm: 19
target triple = "amdgcn-amd-amdhsa"
define void @f(ptr %p) {
  %a = alloca i32
  ret void
}
