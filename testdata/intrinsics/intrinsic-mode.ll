; --- an exception behaviour
define void @sample() {
  call float @llvm.experimental.constrained.ceil(float 1.0, metadata !"fpexcept.never") ; error[intrinsic-mode]: exception behaviour
  ret void
}

; --- not a string
define void @sample() {
  call float @llvm.experimental.constrained.sqrt(float 1.0, metadata i32 0, metadata !"fpexcept.ignore") ; error[intrinsic-mode]: must be a string
  ret void
}

; --- a predicate that is always true
define void @sample() {
  call i1 @llvm.experimental.constrained.fcmps(float 1.0, float 2.0, metadata !"true", metadata !"fpexcept.ignore") ; error[intrinsic-mode]: cannot be `true`
  ret void
}

; --- a floating-point predicate on integers
define void @sample(<2 x i8> %lanes) {
  call <2 x i1> @llvm.vp.icmp(<2 x i8> %lanes, <2 x i8> %lanes, metadata !"oeq", <2 x i1> zeroinitializer, i32 2) ; error[intrinsic-mode]: predicate
  ret void
}

; --- a mode that is only known at run time
define void @sample() {
  call half @llvm.fptrunc.round(float 1.0, metadata !"round.dynamic") ; error[intrinsic-mode]: rounding mode
  ret void
}

; --- a symbol that is no string
define void @sample() {
  call void @llvm.reloc.none(metadata !{}) ; error[intrinsic-mode]: must be a string
  ret void
}

; --- valid
define void @sample(<2 x half> %lanes) {
  call half @llvm.fptrunc.round(float 1.0, metadata !"round.upward")
  call i1 @llvm.experimental.constrained.fcmp(float 1.0, float 2.0, metadata !"uno", metadata !"fpexcept.maytrap")
  call <2 x i1> @llvm.vp.fcmp(<2 x half> %lanes, <2 x half> %lanes, metadata !"oeq", <2 x i1> zeroinitializer, i32 2)
  call void @llvm.reloc.none(metadata !"anchor")
  ret void
}

; --- small floats
; llvm: 23
define void @f() {
  %a = call float @llvm.convert.from.arbitrary.fp.f32.i4(i4 0, metadata !"Float4E2M1FN")
  %b = call i8 @llvm.convert.to.arbitrary.fp.i8.f32(float %a, metadata !"Float8E5M2", metadata !"round.upward", i1 false)
  ret void
}

; --- a small float in too many bits
; llvm: 23
define void @f() {
  %a = call float @llvm.convert.from.arbitrary.fp.f32.i8(i8 0, metadata !"Float4E2M1FN") ; error[intrinsic-mode]: is held in `i4`
  ret void
}

; --- an unknown small float
; llvm: 23
define void @f() {
  %a = call float @llvm.convert.from.arbitrary.fp.f32.i8(i8 0, metadata !"Float8") ; error[intrinsic-mode]: cannot be `Float8`
  ret void
}
