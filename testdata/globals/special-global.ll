; --- valid
@g = addrspace(1) global i32 0
@llvm.used = appending global [1 x ptr] [ptr addrspacecast (ptr addrspace(1) @g to ptr)]
@llvm.global_dtors = appending global [0 x { i32, ptr, ptr }] zeroinitializer
!notes = !{!0}
!0 = !{ptr @llvm.used}

; --- linkage
@g = global i32 0
@llvm.compiler.used = global [1 x ptr] [ptr @g] ; error[special-global]: `appending`

; --- elements
@llvm.used = appending global [1 x i32] [i32 1] ; error[special-global]: must be pointers

; --- empty
@llvm.used = appending global [0 x ptr] [] ; error[special-global]: at least one

; --- null member
@g = global i32 0
@llvm.used = appending global [2 x ptr] [ptr @g, ptr null] ; error[special-global]: variables, functions and aliases

; --- unnamed member
@0 = global i32 0
@llvm.used = appending global [1 x ptr] [ptr @0] ; error[special-global]: have a name

; --- no priority
@llvm.global_ctors = appending global [0 x { ptr, ptr }] zeroinitializer ; error[special-global]: `{ i32, ptr, ptr }`

; --- program address space
target datalayout = "P1"
@llvm.global_ctors = appending global [0 x { i32, ptr, ptr }] zeroinitializer ; error[special-global]: `{ i32, ptr addrspace(1), ptr }`

; --- typed pointers
; llvm: 14
@llvm.global_ctors = appending global [0 x { i32, i8*, i8* }] zeroinitializer ; error[special-global]: `{ i32, void ()*, i8* }`

; --- use
@g = global i32 0
@llvm.used = appending global [1 x ptr] [ptr @g]
define ptr @f() {
  ret ptr @llvm.used ; error[special-global]: no address
}
