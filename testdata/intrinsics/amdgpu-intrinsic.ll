; --- a chain from a plain function
define void @sample(ptr %next) {
  call void (ptr, i32, i32, i32, i32, ...) @llvm.amdgcn.cs.chain(ptr %next, i32 -1, i32 inreg 0, i32 0, i32 0) ; error[amdgpu-intrinsic]: can only be called by
  unreachable
}

; --- scalar registers that are not inreg
define amdgpu_cs void @sample(ptr %next) {
  call void (ptr, i32, i32, i32, i32, ...) @llvm.amdgcn.cs.chain(ptr %next, i32 -1, i32 0, i32 0, i32 0) ; error[amdgpu-intrinsic]: must be `inreg`
  unreachable
}

; --- a chain that returns
define amdgpu_cs void @sample(ptr %next) {
  call void (ptr, i32, i32, i32, i32, ...) @llvm.amdgcn.cs.chain(ptr %next, i32 -1, i32 inreg 0, i32 0, i32 0) ; error[amdgpu-intrinsic]: followed by `unreachable`
  ret void
}

; --- inactive lanes from a constant
define amdgpu_cs_chain void @sample(i32 %active) {
  call i32 @llvm.amdgcn.set.inactive.chain.arg(i32 %active, i32 0) ; error[amdgpu-intrinsic]: a parameter of the caller
  ret void
}

; --- a whole wave through a pointer
define void @sample(ptr %target) {
  call i32 (ptr, ...) @llvm.amdgcn.call.whole.wave(ptr %target) ; error[amdgpu-intrinsic]: must name
  ret void
}

; --- a whole wave with another argument
declare amdgpu_gfx_whole_wave i32 @target(i1, i32 inreg)

define void @sample() {
  call i32 (ptr, ...) @llvm.amdgcn.call.whole.wave(ptr @target, i32 0) ; error[amdgpu-intrinsic]: with `inreg`
  ret void
}

; --- a prefetch of local memory
define void @sample(ptr addrspace(3) %local) {
  call void @llvm.amdgcn.s.prefetch.data(ptr addrspace(3) %local, i32 0) ; error[amdgpu-intrinsic]: global or constant
  ret void
}

; --- a cooperative load without a scope
define void @sample(ptr %from) {
  call i32 @llvm.amdgcn.cooperative.atomic.load.32x4B(ptr %from, i32 0, metadata !{}) ; error[amdgpu-intrinsic]: one string
  ret void
}

; --- too few registers for the format
define void @sample(<4 x i32> %packed) {
  call <4 x float> @llvm.amdgcn.mfma.scale.f32.16x16x128.f8f6f4(<4 x i32> %packed, <4 x i32> %packed, <4 x float> zeroinitializer, i32 4, i32 2, i32 0, i32 0, i32 0, i32 0) ; error[amdgpu-intrinsic]: `<6 x i32>` or `<8 x i32>`
  ret void
}

; --- an unknown format
define void @sample(<16 x i32> %packed) {
  call <8 x float> @llvm.amdgcn.wmma.f32.16x16x128.f8f6f4(i32 5, <16 x i32> %packed, i32 0, <16 x i32> %packed, i16 0, <8 x float> zeroinitializer) ; error[amdgpu-intrinsic]: from 0 to 4
  ret void
}

; --- valid
declare amdgpu_gfx_whole_wave i32 @target(i1, i32 inreg)

define amdgpu_vs void @sample(ptr %next, ptr addrspace(4) %table) {
  call i32 (ptr, ...) @llvm.amdgcn.call.whole.wave(ptr @target, i32 inreg 0)
  call void @llvm.amdgcn.s.prefetch.data(ptr addrspace(4) %table, i32 0)
  call void (ptr, i32, i32, i32, i32, ...) @llvm.amdgcn.cs.chain(ptr %next, i32 -1, i32 inreg 0, i32 0, i32 0)
  unreachable
}

; --- three bytes to shared memory
; llvm: 23
define void @f(ptr addrspace(1) %p, ptr addrspace(3) %q) {
  call void @llvm.amdgcn.global.load.async.lds(ptr addrspace(1) %p, ptr addrspace(3) %q, i32 3, i32 0, i32 0) ; error[amdgpu-intrinsic]: 12 or 16
  ret void
}

; --- a scope that is a bare string
; llvm: 23
define void @f(ptr %p) {
  %a = call <4 x i32> @llvm.amdgcn.av.load.b128.p0(ptr %p, metadata !"agent") ; error[amdgpu-intrinsic]: a node with one string
  ret void
}
