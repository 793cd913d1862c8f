; --- an intrinsic that is still experimental
; llvm: 17
declare <4 x i8> @llvm.experimental.vector.splice.v4i8(<4 x i8>, <4 x i8>, i32)
define void @f(<4 x i8> %v) {
  %r = call <4 x i8> @llvm.experimental.vector.splice.v4i8(<4 x i8> %v, <4 x i8> %v, i32 9) ; error[subvector]: from -4 to 3
  ret void
}

; --- an intrinsic that has just come
; llvm: 18
define void @f() {
  call void @llvm.nvvm.setmaxnreg.inc.sync.aligned.u32(i32 100) ; error[intrinsic-constant]: multiple of 8
  ret void
}

; --- an intrinsic that comes later
; llvm: 21
define void @f() {
  call void @llvm.reloc.none(metadata !"anchor") ; error[undeclared-intrinsic]: no intrinsic of LLVM 21
  ret void
}

; --- a type that comes later
; llvm: 21
define void @f() {
  %slot = alloca i8
  call void @llvm.lifetime.start.p0(ptr %slot) ; error[intrinsic-signature]: has 2 parameters
  ret void
}

; --- a type that the next version changes
; llvm: 21
define void @f(ptr %p) {
  %a = call ptr addrspace(7) @llvm.amdgcn.make.buffer.rsrc.p7.p0(ptr %p, i16 0, i32 8, i32 0)
  %b = call ptr addrspace(8) @llvm.amdgcn.make.buffer.rsrc.p8.p0(ptr %p, i16 0, i64 8, i32 0) ; error[intrinsic-signature]: must be `i32`
  ret void
}

; --- an immediate outside its range
; llvm: 21
declare void @llvm.mine(i8 immarg range(i8 1, 5)) ; warning[unknown-intrinsic]: no intrinsic
define void @f() {
  call void @llvm.mine(i8 5) ; error[immarg]: from 1 to 4
  ret void
}

; --- an unknown profile that names its pass
; llvm: 21
define void @f(i1 %c) {
  %x = select i1 %c, i8 1, i8 2, !prof !{!"unknown", !"mine"} ; error[profile-metadata]: takes 1 operand
  ret void
}

; --- a subrange without a length
; llvm: 18
!used = !{!0}
!0 = !DISubrange(lowerBound: 1) ; error[debug-subrange]: needs a `count`

; --- branch protection
; llvm: 18
declare void @f() "sign-return-address"="some" ; error[string-attribute]: is not

; --- a vector variant
; llvm: 18
declare void @f(i32) "vector-function-abi-variant"="wide" ; error[string-attribute]: not a name

; --- a debug call between a chain and its end
define amdgpu_cs_chain void @f(ptr %next) !dbg !2 {
  call void (ptr, i32, i32, i32, i32, ...) @llvm.amdgcn.cs.chain(ptr %next, i32 -1, i32 inreg 1, i32 2, i32 0)
  call void @llvm.dbg.value(metadata i32 0, metadata !3, metadata !DIExpression()), !dbg !DILocation(scope: !2)
  call void @llvm.amdgcn.unreachable()
  ret void
}
!llvm.module.flags = !{!0}
!llvm.dbg.cu = !{!1}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = distinct !DICompileUnit(language: DW_LANG_C, file: !DIFile(filename: "a.c", directory: ""))
!2 = distinct !DISubprogram(unit: !1, spFlags: DISPFlagDefinition)
!3 = !DILocalVariable(scope: !2)
