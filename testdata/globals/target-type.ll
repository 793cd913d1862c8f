; --- valid
@e = global target("spirv.Event") zeroinitializer
declare void @f(target("riscv.vector.tuple", <vscale x 8 x i8>, 2), target("mine", i8, 1))

; --- parameters
declare void @f(target("aarch64.svcount", 1)) ; error[target-type]: 0 integer parameters

; --- parameters on 19
; llvm: 19
declare void @f(target("aarch64.svcount", 1))

; --- wide integer
declare void @f(target("a", 4294967296)) ; error[target-type]: 32 bits

; --- vector
declare void @f(<2 x target("a")>) ; error[target-type]: element of a vector

; --- zero
define target("a") @f() {
  ret target("a") zeroinitializer ; error[target-type]: no zero value
}

; --- stack
define void @f() {
  %a = alloca [2 x target("amdgcn.named.barrier", 0)] ; error[target-type]: on the stack
  ret void
}
