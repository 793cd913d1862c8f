; --- once, on the declaration
declare i24 @llvm.bswap.i24(i24) ; error[intrinsic-overload]: an even number of bytes

define void @sample() {
  call i24 @llvm.bswap.i24(i24 1)
  call i24 @llvm.bswap.i24(i24 2)
  ret void
}

; --- a three-way comparison in one bit
define void @sample() {
  call i1 @llvm.scmp(i32 1, i32 2) ; error[intrinsic-overload]: at least 2 bits
  ret void
}

; --- a three-way comparison of another shape
define void @sample() {
  call <2 x i8> @llvm.ucmp(i32 1, i32 2) ; error[intrinsic-overload]: as many elements
  ret void
}

; --- rounding to another length
define void @sample() {
  call <2 x i32> @llvm.lrint(<4 x float> zeroinitializer) ; error[intrinsic-overload]: as many elements
  ret void
}

; --- rounding vectors too early
; llvm: 19
define void @sample() {
  call <2 x i32> @llvm.lround(<2 x float> zeroinitializer) ; error[intrinsic-overload]: does not work on vectors
  ret void
}

; --- constrained rounding of vectors
define void @sample() {
  call <2 x i32> @llvm.experimental.constrained.lround(<2 x float> zeroinitializer, metadata !"fpexcept.ignore") ; error[intrinsic-overload]: does not work on vectors
  ret void
}

; --- a truncation that widens
define void @sample() {
  call double @llvm.experimental.constrained.fptrunc(float 1.0, metadata !"round.dynamic", metadata !"fpexcept.ignore") ; error[intrinsic-overload]: a narrower type
  ret void
}

; --- a conversion of the wrong class
define void @sample() {
  call <2 x i64> @llvm.vp.zext(<2 x float> zeroinitializer, <2 x i1> zeroinitializer, i32 2) ; error[intrinsic-overload]: converts integers to integers
  ret void
}

; --- a conversion to another length
define void @sample() {
  call <2 x i64> @llvm.vp.sext(<4 x i32> zeroinitializer, <2 x i1> zeroinitializer, i32 2) ; error[intrinsic-overload]: as many elements
  ret void
}

; --- an integer reduction of floats, by its old name
declare float @llvm.experimental.vector.reduce.add.v2f32(<2 x float>) ; error[intrinsic-overload]: reduces integers

define void @sample() {
  call float @llvm.experimental.vector.reduce.add.v2f32(<2 x float> zeroinitializer)
  ret void
}

; --- a floating-point reduction of integers
define void @sample() {
  call i32 @llvm.vector.reduce.fadd(i32 0, <2 x i32> zeroinitializer) ; error[intrinsic-overload]: reduces floating-point values
  ret void
}

; --- a partial reduction with a remainder
define void @sample() {
  call <2 x i32> @llvm.vector.partial.reduce.add(<2 x i32> zeroinitializer, <3 x i32> zeroinitializer) ; error[intrinsic-overload]: a multiple of 2
  ret void
}

; --- a match of another element
define void @sample() {
  call <2 x i1> @llvm.experimental.vector.match(<2 x i8> zeroinitializer, <2 x i16> zeroinitializer, <2 x i1> zeroinitializer) ; error[intrinsic-overload]: a fixed vector of `i8`
  ret void
}

; --- narrow steps
; llvm: 16
declare <2 x i4> @llvm.experimental.stepvector.v2i4() ; error[intrinsic-overload]: at least 8 bits

define void @sample() {
  call <2 x i4> @llvm.experimental.stepvector.v2i4()
  ret void
}

; --- a lane mask of bytes
define void @sample() {
  call <2 x i8> @llvm.get.active.lane.mask(i32 0, i32 1) ; error[intrinsic-overload]: a vector of `i1`
  ret void
}

; --- a masked load through another pointee
; llvm: 14
declare <2 x i8> @llvm.masked.load.v2i8.p0i8(i8*, i32, <2 x i1>, <2 x i8>) ; error[intrinsic-overload]: a pointer to `<2 x i8>`

define void @sample(i8* %from) {
  call <2 x i8> @llvm.masked.load.v2i8.p0i8(i8* %from, i32 1, <2 x i1> zeroinitializer, <2 x i8> undef)
  ret void
}

; --- a narrow pointer mask
define void @sample(ptr %address) {
  call ptr @llvm.ptrmask(ptr %address, i32 -16) ; error[intrinsic-overload]: a mask of 64 bits
  ret void
}

; --- a narrow stack offset
define void @sample() {
  call i32 @llvm.get.dynamic.area.offset() ; error[intrinsic-overload]: returns `i64`
  ret void
}

; --- a thread pointer in another address space
target datalayout = "G1"

define void @sample() {
  call ptr @llvm.thread.pointer.p0() ; error[intrinsic-overload]: returns `ptr addrspace(1)`
  ret void
}

; --- a pattern without a size
define void @sample(ptr %to, target("shapeless") %pattern) {
  call void @llvm.experimental.memset.pattern(ptr %to, target("shapeless") %pattern, i64 1, i1 false) ; error[intrinsic-overload]: a pattern with a size
  ret void
}

; --- an aggregate in any register
define void @sample() {
  call anyregcc [2 x i64] (i64, i32, ptr, i32, ...) @llvm.experimental.patchpoint(i64 1, i32 0, ptr null, i32 0) ; error[intrinsic-overload]: one register
  ret void
}

; --- a base in another address space
declare ptr @llvm.experimental.gc.get.pointer.base.p0.p1(ptr addrspace(1)) ; error[intrinsic-overload]: the type of its parameter

; --- valid
target datalayout = "p:64:64:64:32"

define void @sample(ptr %address) {
  call <2 x i48> @llvm.bswap(<2 x i48> zeroinitializer)
  call <2 x i2> @llvm.scmp(<2 x i32> zeroinitializer, <2 x i32> zeroinitializer)
  call <2 x i32> @llvm.lround(<2 x float> zeroinitializer)
  call <2 x double> @llvm.vp.fpext(<2 x half> zeroinitializer, <2 x i1> zeroinitializer, i32 2)
  call ptr @llvm.ptrmask(ptr %address, i32 -16)
  call i64 @llvm.get.dynamic.area.offset()
  call ptr @llvm.thread.pointer()
  ret void
}

; --- an entry stack pointer in another address space
; llvm: 23
define void @f() {
  %a = call ptr addrspace(1) @llvm.sponentry.p1() ; error[intrinsic-overload]: address space of the stack
  ret void
}
