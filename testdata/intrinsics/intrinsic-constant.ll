; --- a cache type
define void @sample(ptr %next) {
  call void @llvm.prefetch(ptr %next, i32 0, i32 0, i32 2) ; error[intrinsic-constant]: the cache type of `llvm.prefetch` must be from 0 to 1, not 2
  ret void
}

; --- a target's flag
define void @sample(ptr %next) {
  call void @llvm.aarch64.prefetch(ptr %next, i32 0, i32 0, i32 -1, i32 0) ; error[intrinsic-constant]: stream flag
  ret void
}

; --- a flag of a range prefetch
define void @sample(ptr %next) {
  call void @llvm.aarch64.range.prefetch(ptr %next, i32 2, i32 0, i64 0) ; error[intrinsic-constant]: write flag
  ret void
}

; --- classes that do not exist
define void @sample() {
  call i1 @llvm.is.fpclass(float 1.0, i32 1024) ; error[intrinsic-constant]: from 0 to 1023
  ret void
}

; --- no vectorization
define void @sample() {
  call i32 @llvm.experimental.get.vector.length(i32 8, i32 0, i1 true) ; error[intrinsic-constant]: at least 1
  ret void
}

; --- a negative size
define void @sample(ptr %object) {
  call ptr @llvm.invariant.start(i64 -2, ptr %object) ; error[intrinsic-constant]: at least -1
  ret void
}

; --- a scale that leaves no sign
define void @sample() {
  call i8 @llvm.smul.fix.sat(i8 1, i8 1, i32 8) ; error[intrinsic-constant]: from 0 to 7
  ret void
}

; --- a masked alignment
; llvm: 19
define void @sample(ptr %to) {
  call void @llvm.masked.store(<2 x i8> zeroinitializer, ptr %to, i32 0, <2 x i1> zeroinitializer) ; error[intrinsic-constant]: a power of two, not 0
  ret void
}

; --- a gathered alignment
; llvm: 19
define void @sample(<2 x ptr> %from) {
  call <2 x i8> @llvm.masked.gather(<2 x ptr> %from, i32 3, <2 x i1> zeroinitializer, <2 x i8> poison) ; error[intrinsic-constant]: 0 or a power of two
  ret void
}

; --- an element size
define void @sample(ptr %to) {
  call void @llvm.memset.element.unordered.atomic(ptr align 4 %to, i8 0, i64 6, i32 3) ; error[intrinsic-constant]: a power of two
  ret void
}

; --- a source that is aligned too little
define void @sample(ptr %to, ptr %from) {
  call void @llvm.memcpy.element.unordered.atomic(ptr align 4 %to, ptr align 2 %from, i64 8, i32 4) ; error[intrinsic-constant]: the source
  ret void
}

; --- an odd register count
define void @sample() {
  call void @llvm.nvvm.setmaxnreg.dec.sync.aligned.u32(i32 44) ; error[intrinsic-constant]: a multiple of 8
  ret void
}

; --- too few registers
; llvm: 19
define void @sample() {
  call void @llvm.nvvm.setmaxnreg.dec.sync.aligned.u32(i32 16) ; error[intrinsic-constant]: from 24 to 256
  ret void
}

; --- valid
define void @sample(ptr %to, ptr %from) {
  call i8 @llvm.umul.fix(i8 1, i8 1, i32 8)
  call ptr @llvm.invariant.start(i64 -1, ptr %from)
  call i1 @llvm.is.fpclass(float 1.0, i32 1023)
  call void @llvm.memcpy.element.unordered.atomic(ptr align 8 %to, ptr align 4 %from, i64 8, i32 4)
  ret void
}

; --- the size of a tensor map, before the signature held it
; llvm: 20
define void @f(ptr %p) {
  call void @llvm.nvvm.fence.proxy.tensormap_generic.acquire.cta(ptr %p, i32 64) ; error[intrinsic-constant]: must be 128
  ret void
}
