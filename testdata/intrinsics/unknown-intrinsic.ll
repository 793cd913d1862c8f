; --- unknown names
declare double @llvm.sqtr.f64(double) ; warning[unknown-intrinsic]: is no intrinsic of LLVM 22
declare void @llvm.trap.i32() ; warning[unknown-intrinsic]
declare void @llvm.memcpy.element.p0() ; warning[unknown-intrinsic]
declare void @llvm.x86.sse9.pause() ; warning[unknown-intrinsic]
declare void @llvm.constructor() ; warning[unknown-intrinsic]

; --- not yet there
; llvm: 16
declare double @llvm.tan.f64(double) ; warning[unknown-intrinsic]: is no intrinsic of LLVM 16

; --- names that LLVM 18 has
; llvm: 18
declare double @llvm.exp10.f64(double)
declare <4 x i8> @llvm.experimental.vector.interleave2.v4i8(<2 x i8>, <2 x i8>)

; --- upgraded
declare i32 @llvm.flt.rounds()
declare <16 x i8> @llvm.x86.sse2.pmaxu.b(<16 x i8>, <16 x i8>)
declare i32 @llvm.nvvm.rotate.b32(i32, i32)
declare void @llvm.stackprotectorcheck(ptr)

; --- a later intrinsic that passes for an older one
; llvm: 21
declare <2 x i8> @llvm.vector.splice.right.v2i8(<2 x i8>, <2 x i8>, i32) ; warning[unknown-intrinsic]: no intrinsic of LLVM 21
