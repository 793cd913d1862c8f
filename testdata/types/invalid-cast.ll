; --- same width
define void @f(i32 %x) {
  %y = zext i32 %x to i32 ; error[invalid-cast]: `zext` cannot convert `i32` to `i32`
  ret void
}

; --- floats of one width
define void @f(half %x) {
  %y = fpext half %x to bfloat ; error[invalid-cast]: `fpext` cannot convert
  ret void
}

; --- another length
define void @f(<2 x i32> %x) {
  %y = sitofp <2 x i32> %x to <4 x float> ; error[invalid-cast]: `sitofp` cannot convert
  ret void
}

; --- another size
define void @f(i32 %x) {
  %y = bitcast i32 %x to double ; error[invalid-cast]: `bitcast` cannot convert
  ret void
}

; --- scalable to fixed
define void @f(<vscale x 1 x i32> %x) {
  %y = bitcast <vscale x 1 x i32> %x to i32 ; error[invalid-cast]: `bitcast` cannot convert
  ret void
}

; --- structs
define void @f({ i8 } %x) {
  %y = bitcast { i8 } %x to { i8 } ; error[invalid-cast]: `bitcast` cannot convert
  ret void
}

; --- another address space
@p = global ptr addrspace(1) bitcast (ptr @other to ptr addrspace(1)) ; error[invalid-cast]: `bitcast` cannot convert
@other = global i8 0

; --- the same address space
define void @f(ptr %p) {
  %q = addrspacecast ptr %p to ptr ; error[invalid-cast]: `addrspacecast` cannot convert
  ret void
}

; --- to void
define void @f(i8 %x) {
  %y = bitcast i8 %x to void ; error[invalid-cast]: to `void`
  ret void
}

; --- address width
target datalayout = "p:64:64:64:32"
define void @f(ptr %p) {
  %a = ptrtoaddr ptr %p to i64 ; error[invalid-cast]: gives `i32`
  ret void
}

; --- address width in a constant
@a = global i32 ptrtoaddr (ptr @a to i32) ; error[invalid-cast]: gives `i64`

; --- address width where LLVM does not look
define void @marked() prefix i32 ptrtoaddr (ptr @marked to i32) {
  ret void
}

; --- valid casts
@folded = global i32 ptrtoaddr (ptr null to i32)
define void @f(ptr %p, <2 x i32> %v, x86_fp80 %x) {
  %lane = bitcast ptr %p to <1 x ptr>
  %double = bitcast <2 x i32> %v to double
  %far = addrspacecast ptr %p to ptr addrspace(1)
  %pointers = inttoptr <2 x i32> %v to <2 x ptr>
  %wide = fpext x86_fp80 %x to fp128
  %address = ptrtoaddr ptr %p to i64
  ret void
}
