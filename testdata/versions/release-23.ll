; --- new attributes
; llvm: 23
declare void @a(ptr dead_on_return(8), ptr dead_on_return) flatten noipa nooutline align 4 prefalign(16)
declare void @b() denormal_fpenv(preservesign) memory(read, target_mem: none, target_mem1: write)
declare void @c() denormal_fpenv(ieee|dynamic, float: positivezero|ieee)
declare void @d() denormal_fpenv(float: dynamic)
declare void @e(ptr, ptr) "modular-format"="printf,1,0,modular,printf"

; --- new attributes under LLVM 22
declare void @a(ptr dead_on_return(8)) ; error[attribute-value]: no number of bytes
declare void @b() noipa ; error[unsupported-keyword]: `noipa`
declare void @c() prefalign(16) ; error[unsupported-keyword]: `prefalign`
declare void @d() denormal_fpenv(dynamic) ; error[unsupported-keyword]: `denormal_fpenv`
declare void @e() memory(target_mem: read) ; error[attribute-value]: no memory location `target_mem`

; --- wrong arguments of new attributes
; llvm: 23
declare void @a(ptr dead_on_return(0)) ; error[attribute-value]: at least one byte
declare void @b() denormal_fpenv(ieee|preserve_sign) ; error[attribute-value]: `preserve_sign` is not
declare void @c() denormal_fpenv(double: ieee) ; error[attribute-value]: does not take `double:`
declare void @d() memory(target_mem0: read, target_mem: none) ; error[attribute-value]: must come before
declare void @e() prefalign(12) ; error[alignment]: not a power of two

; --- `elementtype` on a result
; llvm: 23
declare ptr @llvm.structured.alloca.p0()
define void @f() {
  %slot = call elementtype(i32) ptr @llvm.structured.alloca.p0()
  ret void
}

; --- `elementtype` on the result of a function
; llvm: 23
declare elementtype(i32) ptr @f() ; error[attribute-place]: only to calls

; --- `denormal_fpenv` on a call
; llvm: 23
declare void @g()
define void @f(ptr %p, i32 %i, float %x) {
  call void @g() denormal_fpenv(dynamic) ; error[attribute-place]: not to a call
  ret void
}

; --- string attributes that are no longer checked
; llvm: 23
declare void @f() "denormal-fp-math"="x" "no-nans-fp-math"="x" "aarch64_zt0_undef"

; --- string attributes that are checked further
; llvm: 23
declare void @a(ptr, ...) "modular-format"="printf,0,2,modular,printf" ; error[string-attribute]: second field
declare void @b(ptr, ...) "modular-format"="printf,1,2,,printf" ; error[string-attribute]: needs names
declare ptr @c() "alloc-variant-zeroed"="zeroed" ; error[string-attribute]: another calling convention
declare fastcc ptr @zeroed() allockind("alloc,zeroed")

; --- new instructions
; llvm: 23
define void @f(ptr %p, i32 %i, float %x) {
  %a = uitofp nnan nneg i32 %i to float
  %b = sitofp fast i32 %i to float
  %c = atomicrmw fmaximumnum ptr %p, float %x seq_cst
  %d = atomicrmw volatile elementwise xchg ptr %p, <2 x ptr> zeroinitializer acquire
  %e = atomicrmw add ptr %p, <2 x i32> zeroinitializer seq_cst
  ret void
}

; --- new instructions under LLVM 22
define void @f(ptr %p, i32 %i, float %x) {
  %b = sitofp fast i32 %i to float ; error[instruction-flags]: in LLVM 22
  %c = atomicrmw fminimumnum ptr %p, float %x seq_cst ; error[unsupported-keyword]: `fminimumnum`
  %d = atomicrmw elementwise add ptr %p, <2 x i32> zeroinitializer acquire ; error[unsupported-keyword]: `elementwise`
  %e = atomicrmw add ptr %p, <2 x i32> zeroinitializer seq_cst ; error[atomic-operand]: works on an integer
  ret void
}

; --- new instructions that are wrong
; llvm: 23
define void @f(ptr %p, i32 %i, float %x) {
  %a = uitofp nneg nnan i32 %i to float ; error[instruction-flags]: must come after
  %b = atomicrmw elementwise add ptr %p, i32 %i acquire ; error[atomic-operand]: a fixed vector of integers
  %c = atomicrmw elementwise add ptr %p, <2 x i32> zeroinitializer seq_cst ; error[atomic-ordering]: cannot be `seq_cst`
  %d = atomicrmw xchg ptr %p, <2 x i32> zeroinitializer acquire ; error[atomic-operand]: not on `<2 x i32>`
  ret void
}

; --- new layout entries
; llvm: 23
target datalayout = "e-ve-pz:64:64-po3:32:32"

; --- new layout entries under LLVM 22
target datalayout = "e-po3:32:32" ; error[data-layout]: no flag `o`

; --- two kinds of null
; llvm: 23
target datalayout = "pzo3:32:32" ; error[data-layout]: only one `z` or `o`

; --- what only LLVM 22 takes
target datalayout = "p1:16:16"
@big = external addrspace(1) global [65536 x i8]
declare ptx_kernel void @kernel()
define void @f(ptr %p, i32 %i, float %x) {
  call ptx_kernel void @kernel()
  %bit = getelementptr <8 x i1>, ptr %p, i32 0, i32 1
  ret void
}

; --- what LLVM 23 refuses
; llvm: 23
target datalayout = "p1:16:16"
@fits = external addrspace(1) global [65535 x i8]
@big = external addrspace(1) global [65536 x i8] ; error[global-type]: addresses of 16 bits
declare ptx_kernel void @kernel()
define void @f(ptr %p, i32 %i, float %x) {
  call ptx_kernel void @kernel() ; error[calling-convention]: ptx_kernel
  %bit = getelementptr <8 x i1>, ptr %p, i32 0, i32 1 ; error[gep-index]: not whole bytes
  ret void
}

; --- a `bitcast` after `musttail`
; llvm: 23
declare ptr @g()
define ptr @f() {
  %r = musttail call ptr @g() ; error[musttail]: followed directly by `ret`
  %same = bitcast ptr %r to ptr
  ret ptr %same
}

; --- the order of the uses of a block
; llvm: 23
define void @f(i1 %c) {
  br i1 %c, label %next, label %next
next:
  ret void
}
uselistorder_bb @f, %next, { 1, 0 } ; error[unsupported-keyword]: no longer has `uselistorder_bb`

; --- constructors that are signed in the usual way
; llvm: 23
declare void @f()
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 1, ptr ptrauth (ptr @f, i32 0, i64 55764), ptr null }]

; --- constructors that are signed in another way
; llvm: 23
declare void @f()
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 1, ptr ptrauth (ptr @f, i32 0, i64 7), ptr null }] ; error[special-global]: cannot be signed
