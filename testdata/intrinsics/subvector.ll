; --- past the end
define void @sample(<4 x i8> %whole, <2 x i8> %part) {
  call <4 x i8> @llvm.vector.insert(<4 x i8> %whole, <2 x i8> %part, i64 4) ; error[subvector]: past the end
  ret void
}

; --- another element
define void @sample(<4 x i8> %whole) {
  call <2 x i16> @llvm.vector.extract(<4 x i8> %whole, i64 0) ; error[subvector]: one element type
  ret void
}

; --- by the experimental name
; llvm: 14
declare <2 x i8> @llvm.experimental.vector.extract.v2i8.v4i8(<4 x i8>, i64)

define void @sample(<4 x i8> %whole) {
  call <2 x i8> @llvm.experimental.vector.extract.v2i8.v4i8(<4 x i8> %whole, i64 1) ; error[subvector]: a multiple of 2
  ret void
}

; --- an old splice
declare <2 x i8> @llvm.experimental.vector.splice.v2i8(<2 x i8>, <2 x i8>, i32)

define void @sample(<2 x i8> %lanes) {
  call <2 x i8> @llvm.experimental.vector.splice.v2i8(<2 x i8> %lanes, <2 x i8> %lanes, i32 -3) ; error[subvector]: from -2 to 1
  ret void
}

; --- a splice to the left
define void @sample(<2 x i8> %lanes) {
  call <2 x i8> @llvm.vector.splice.left(<2 x i8> %lanes, <2 x i8> %lanes, i32 2) ; error[subvector]: from 0 to 1
  ret void
}

; --- a predicated splice
define void @sample(<2 x i8> %lanes) {
  call <2 x i8> @llvm.experimental.vp.splice(<2 x i8> %lanes, <2 x i8> %lanes, i32 2, <2 x i1> zeroinitializer, i32 2, i32 2) ; error[subvector]: from -2 to 1
  ret void
}

; --- valid
define void @sample(<vscale x 2 x i8> %lanes) vscale_range(2, 4) {
  call <2 x i8> @llvm.vector.extract(<vscale x 2 x i8> %lanes, i64 6)
  call <vscale x 2 x i8> @llvm.vector.splice.right(<vscale x 2 x i8> %lanes, <vscale x 2 x i8> %lanes, i32 4)
  ret void
}

; --- LLVM 23 splices at any offset
; llvm: 23
define void @f(<2 x i8> %v) {
  %a = call <2 x i8> @llvm.vector.splice.left.v2i8(<2 x i8> %v, <2 x i8> %v, i32 9)
  ret void
}
