; --- variadic
declare coldcc void @report(ptr, ...) ; error[calling-convention]: `coldcc` cannot be variadic

; --- by number
declare cc 8 void @report(ptr, ...) ; error[calling-convention]: `fastcc` cannot be variadic

; --- a kernel with a result
declare spir_kernel i32 @sum() ; error[calling-convention]: must return `void`

; --- a shader with a copy
declare amdgpu_ps void @shade(ptr byval(i32)) ; error[calling-convention]: with `byval`

; --- a kernel with a stack reference
target datalayout = "A5"
declare amdgpu_kernel void @sum(ptr addrspace(5) byref(i32)) ; error[calling-convention]: stack's address space, 5

; --- an interrupt without a frame
declare x86_intrcc void @fault(ptr) ; error[calling-convention]: first parameter `byval`

; --- a whole wave without a mask
declare amdgpu_gfx_whole_wave void @wave(i32) ; error[calling-convention]: an `i1` as its first parameter

; --- a whole wave with a scalar mask
declare amdgpu_gfx_whole_wave void @wave(i1 inreg) ; error[calling-convention]: `inreg`

; --- a call of a kernel
define void @run(ptr %kernel) {
  call amdgpu_kernel void %kernel() ; error[calling-convention]: no call can have
  ret void
}

; --- a call of a chain
; llvm: 19
define void @run(ptr %next) {
  call amdgpu_cs_chain void %next() ; error[calling-convention]: no call can have
  ret void
}

; --- a huge number
declare cc 4294967296 void @tick() ; error[calling-convention]: fit in 32 bits

; --- an odd vector length
declare riscv_vls_cc(48) void @sum() ; error[calling-convention]: needs a vector length

; --- no vector length
declare riscv_vls_cc void @sum() ; error[calling-convention]: needs a vector length

; --- valid
declare tailcc void @report(ptr, ...)
declare spir_kernel void @sum(ptr byval(i32))
declare amdgpu_kernel void @scan(ptr addrspace(4) byref(i32))
declare x86_intrcc void @fault(ptr byval(i64))
declare riscv_vls_cc(256) void @fold()

; --- valid before kernels were uncallable
; llvm: 19
define void @run(ptr %kernel) {
  call amdgpu_kernel void %kernel()
  ret void
}

; --- an upgrade drops the convention, and a mere change of name keeps it
declare amdgpu_kernel i32 @llvm.ctlz.i32(i32)
declare amdgpu_kernel i32 @llvm.ctpop.i64(i32) ; error[calling-convention]: must return `void`
