; --- one finding however often it is called
declare i64 @llvm.cttz.i64(i64, i8) ; error[intrinsic-signature]: parameter 2 of `llvm.cttz` must be `i1`, not `i8`

define void @sample() {
  call i64 @llvm.cttz.i64(i64 1, i8 0)
  call i64 @llvm.cttz.i64(i64 2, i8 0)
  call i64 @llvm.cttz.i64(i64 2, i1 false)
  ret void
}

; --- an overload of the wrong class
declare i32 @llvm.sqrt.i32(i32) ; error[intrinsic-signature]: the result of `llvm.sqrt` must be a floating-point type or a vector of one

define void @sample() {
  call i32 @llvm.sqrt.i32(i32 4)
  ret void
}

; --- too few parameters
declare double @llvm.pow.f64(double) ; error[intrinsic-signature]: has 2 parameters, not 1

define void @sample() {
  call double @llvm.pow.f64(double 1.0)
  ret void
}

; --- a result where there is none
declare i32 @llvm.debugtrap() ; error[intrinsic-signature]: returns `void`, not `i32`

define void @sample() {
  call i32 @llvm.debugtrap()
  ret void
}

; --- not a struct
declare i32 @llvm.uadd.with.overflow.i32(i32, i32) ; error[intrinsic-signature]: returns a struct of 2 members

define void @sample() {
  call i32 @llvm.uadd.with.overflow.i32(i32 1, i32 2)
  ret void
}

; --- a wrong member
declare { i32, i8 } @llvm.uadd.with.overflow.i32(i32, i32) ; error[intrinsic-signature]: a member of the result

define void @sample() {
  call { i32, i8 } @llvm.uadd.with.overflow.i32(i32 1, i32 2)
  ret void
}

; --- variadic by mistake
declare void @llvm.debugtrap(...) ; error[intrinsic-signature]: is not variadic

define void @sample() {
  call void (...) @llvm.debugtrap()
  ret void
}

; --- a mask of another length
define void @sample(ptr %from) {
  call <4 x i32> @llvm.masked.expandload(ptr %from, <2 x i1> zeroinitializer, <4 x i32> zeroinitializer) ; error[intrinsic-signature]: must be `<4 x i1>`
  ret void
}

; --- a narrowed operand of a target intrinsic
declare <4 x i32> @llvm.aarch64.neon.smull.v4i32(<4 x i8>, <4 x i16>) ; error[intrinsic-signature]: must be `<4 x i16>`

define void @sample() {
  call <4 x i32> @llvm.aarch64.neon.smull.v4i32(<4 x i8> zeroinitializer, <4 x i16> zeroinitializer)
  ret void
}

; --- called with another type
declare i32 @llvm.ctpop.i32(i32)

define void @sample() {
  call i32 @llvm.ctpop.i32(i64 1) ; error[intrinsic-signature]: but called as `i32 (i64)`
  ret void
}

; --- a variadic intrinsic called without its type
declare void @llvm.experimental.stackmap(i64, i32, ...)

define void @sample() {
  call void @llvm.experimental.stackmap(i64 1, i32 0) ; error[intrinsic-signature]: but called as `void (i64, i32)`
  ret void
}

; --- an old form with a wrong type
declare void @llvm.memset.p0.i64(ptr, i32, i64, i32, i1) ; error[intrinsic-signature]: must be `i8`

define void @sample(ptr %to) {
  call void @llvm.memset.p0.i64(ptr %to, i32 0, i64 8, i32 1, i1 false)
  ret void
}

; --- an old declaration whose overload is not the call's
declare void @llvm.memset.p0.i64(ptr, i8, float, i32, i1) ; error[intrinsic-signature]: must be an integer

define void @sample(ptr %to) {
  call void @llvm.memset.p0.i64(ptr %to, i8 0, i64 8, i32 1, i1 false)
  ret void
}

; --- a renamed declaration whose overload is not the call's
declare <2 x i8> @llvm.experimental.vector.reverse.v2i8(<4 x i8>) ; error[intrinsic-signature]: must be `<2 x i8>`

define void @sample() {
  call <2 x i8> @llvm.experimental.vector.reverse.v2i8(<2 x i8> zeroinitializer)
  ret void
}

; --- slips in old declarations that are lost in the upgrade
declare i32 @llvm.memset.p0.i64(ptr, i8, i64, i32, i8)
declare <2 x i8> @llvm.masked.load.v2i8.p0(ptr, i32, <4 x i1>, <2 x i8>)
declare <2 x i8> @llvm.arm.neon.vcnt.v8i8(<8 x i8>)

define void @sample(ptr %to) {
  call void @llvm.memset.p0.i64(ptr %to, i8 0, i64 8, i32 1, i1 false)
  call <2 x i8> @llvm.masked.load.v2i8.p0(ptr %to, i32 1, <2 x i1> zeroinitializer, <2 x i8> poison)
  call <8 x i8> @llvm.arm.neon.vcnt.v8i8(<8 x i8> zeroinitializer)
  ret void
}

; --- an old declaration with a current call
declare void @llvm.lifetime.start.p0(i64, ptr)

define void @sample() {
  %slot = alloca i32
  call void @llvm.lifetime.start.p0(ptr %slot) ; error[intrinsic-signature]: but called as `void (ptr)`
  ret void
}

; --- the current form on an older version
; llvm: 19
declare void @llvm.lifetime.start.p0(ptr) ; error[intrinsic-signature]: has 2 parameters, not 1

define void @sample() {
  %slot = alloca i32
  call void @llvm.lifetime.start.p0(ptr %slot)
  ret void
}

; --- a pointee
; llvm: 14
declare i32* @llvm.stacksave() ; error[intrinsic-signature]: must be `i8*`

define void @sample() {
  call i32* @llvm.stacksave()
  ret void
}

; --- never called, but without room for its attributes
; llvm: 16
declare void @llvm.memmove.p0.p0.i64(i64, ptr, i64, i1) ; error[intrinsic-signature]: must be a pointer

; --- a wrong declaration in LLVM 20
; llvm: 20
declare float @llvm.fabs.f32(double) ; error[intrinsic-signature]: must be `float`

define void @sample() {
  call float @llvm.fabs.f32(double 1.0)
  ret void
}

; --- a pointer query that is never called
declare i64 @llvm.experimental.gc.get.pointer.offset.p1(i64) ; error[intrinsic-signature]: must be a pointer

; --- a debug intrinsic that the verifier sees
; llvm: 16
declare void @llvm.dbg.label(i32) ; error[intrinsic-signature]: must be `metadata`

define void @sample() {
  call void @llvm.dbg.label(i32 0)
  ret void
}

!llvm.module.flags = !{!0}
!0 = !{i32 2, !"Debug Info Version", i32 3}

; --- a debug intrinsic that is stripped first
; llvm: 16
declare void @llvm.dbg.label(i32)

define void @sample() {
  call void @llvm.dbg.label(i32 0) ; warning[debug-version]
  ret void
}

; --- valid
%Pair = type { i32, i1 }

declare i32 @llvm.fabs.f32(i8)
declare i64 @llvm.ctpop.i8(i64)
declare %Pair @llvm.sadd.with.overflow.i32(i32, i32)
declare void @llvm.memcpy.p0i8.p0i8.i64(ptr, ptr, i64, i32, i1)
declare void @llvm.lifetime.end.p0(i64, ptr)
declare i32 @llvm.cttz.i32(i32)
declare <4 x float> @llvm.x86.sse.sqrt.ps(<4 x float>)
declare i32 @llvm.x86.sse41.ptestc(<4 x float>, <4 x float>)
declare i32 @llvm.experimental.vector.reduce.add.v4i32(<4 x i32>)
declare float @llvm.experimental.vector.reduce.v2.fadd.f32.v4f32(float, <4 x float>)

define void @sample(ptr %to, ptr %from, <4 x float> %lanes) {
  call i64 @llvm.ctpop.i8(i64 1)
  call %Pair @llvm.sadd.with.overflow.i32(i32 1, i32 2)
  call void @llvm.memcpy.p0i8.p0i8.i64(ptr %to, ptr %from, i64 4, i32 1, i1 false)
  call void @llvm.memcpy.p0i8.p0i8.i64(ptr %to, ptr %from, i64 4, i1 false)
  call void @llvm.lifetime.end.p0(i64 4, ptr %to)
  call i32 @llvm.cttz.i32(i32 1)
  call <4 x float> @llvm.x86.sse.sqrt.ps(<4 x float> %lanes)
  call i32 @llvm.x86.sse41.ptestc(<4 x float> %lanes, <4 x float> %lanes)
  call i32 @llvm.experimental.vector.reduce.add.v4i32(<4 x i32> zeroinitializer)
  call float @llvm.experimental.vector.reduce.v2.fadd.f32.v4f32(float 0.0, <4 x float> %lanes)
  ret void
}

; --- a misnamed declaration takes calls in the old form, and an old one takes current calls
declare void @llvm.lifetime.start.p0i8(ptr)
declare i32 @llvm.ctlz.i32(i32)
define i32 @run(i32 %bits) {
  %slot = alloca i8
  call void @llvm.lifetime.start.p0i8(i64 1, ptr %slot)
  %zeros = call i32 @llvm.ctlz.i32(i32 %bits, i1 false)
  ret i32 %zeros
}

; --- a wrong type is lost with a wrong name, and only then
; llvm: 16
declare void @llvm.lifetime.start.p0i8(i32, ptr)
declare void @llvm.lifetime.end.p0(i32, ptr) ; error[intrinsic-signature]: must be `i64`
declare i64 @llvm.objectsize.i64(ptr)
define void @run() {
  %slot = alloca i8
  call void @llvm.lifetime.start.p0i8(i64 1, ptr %slot)
  call void @llvm.lifetime.end.p0(i64 1, ptr %slot)
  ret void
}

; --- a misnamed declaration keeps its overloads
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i32, i1)
define void @copy(ptr %to, ptr %from) {
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr %from, i64 8, i32 1, i1 false) ; error[intrinsic-signature]: is declared as
  ret void
}

; --- LLVM 23 checks a declaration that nothing calls
; llvm: 23
declare i32 @llvm.trap() ; error[intrinsic-signature]: returns `void`

; --- LLVM 22 does not
; llvm: 22
declare i32 @llvm.trap()

; --- an overload that must be a vector of integers
; llvm: 23
define void @f(<2 x float> %v) {
  %a = call float @llvm.vector.reduce.add.v2f32(<2 x float> %v) ; error[intrinsic-signature]: a vector of integers
  ret void
}

; --- an intrinsic that LLVM 23 rewrites
; llvm: 23
define void @f() {
  %a = call float @llvm.convert.from.fp16.f32(i16 0)
  ret void
}

; --- a type that only LLVM 22 gives an intrinsic
; llvm: 21
declare ptr addrspace(7) @llvm.amdgcn.make.buffer.rsrc.p7.p0(ptr, i16, i64, i32) ; error[intrinsic-signature]: must be `i32`

define void @f(ptr %p) {
  %a = call ptr addrspace(7) @llvm.amdgcn.make.buffer.rsrc.p7.p0(ptr %p, i16 0, i64 0, i32 0)
  ret void
}

; --- LLVM 23 takes a current call of an old declaration
; llvm: 23
declare void @llvm.lifetime.start.p0(i64, ptr)

define void @f() {
  %slot = alloca i32
  call void @llvm.lifetime.start.p0(ptr %slot)
  ret void
}

; --- LLVM 20 puts attributes on a wrong declaration
; llvm: 20
declare void @llvm.memmove.p0.p0.i64(ptr) ; error[intrinsic-signature]: has 4 parameters

; --- a vector that does not split evenly
; llvm: 23
declare <4 x i8> @llvm.vector.interleave3.v4i8(<1 x i8>, <1 x i8>, <1 x i8>) ; error[intrinsic-signature]: 1/3 of the elements
