; --- an array
define void @f([2 x i8] %a) {
  %x = extractelement [2 x i8] %a, i32 0 ; error[vector-operation]: must be a vector
  ret void
}

; --- the index
define void @f(<2 x i8> %v) {
  %x = extractelement <2 x i8> %v, float 0.0 ; error[vector-operation]: must be an integer
  ret void
}

; --- the inserted value
define void @f(<2 x i8> %v) {
  %w = insertelement <2 x i8> %v, i32 1, i32 0 ; error[vector-operation]: must be `i8`, not `i32`
  ret void
}

; --- two inputs
define void @f(<2 x i8> %v, <4 x i8> %w) {
  %x = shufflevector <2 x i8> %v, <4 x i8> %w, <2 x i32> zeroinitializer ; error[vector-operation]: must be `<2 x i8>`
  ret void
}

; --- the mask's type
define void @f(<2 x i8> %v) {
  %x = shufflevector <2 x i8> %v, <2 x i8> %v, <2 x i64> zeroinitializer ; error[vector-operation]: a fixed vector of `i32`
  ret void
}

; --- a variable mask
define void @f(<2 x i8> %v, <2 x i32> %mask) {
  %x = shufflevector <2 x i8> %v, <2 x i8> %v, <2 x i32> %mask ; error[vector-operation]: a constant list
  ret void
}

; --- an address in the mask
define void @f(<2 x i8> %v) {
  %x = shufflevector <2 x i8> %v, <2 x i8> %v, <1 x i32> <i32 ptrtoint (ptr @f to i32)> ; error[vector-operation]: only plain numbers
  ret void
}

; --- past the second input
define void @f(<2 x i8> %v) {
  %x = shufflevector <2 x i8> %v, <2 x i8> %v, <2 x i32> <i32 3, i32 4> ; error[vector-operation]: selects elements 0 to 3
  ret void
}

; --- a scalable mask
define void @f(<vscale x 2 x i8> %v) {
  %x = shufflevector <vscale x 2 x i8> %v, <vscale x 2 x i8> %v, <vscale x 2 x i32> splat (i32 1) ; error[vector-operation]: only element 0
  ret void
}

; --- valid masks
define void @f(<2 x i8> %v, <vscale x 2 x i8> %s) {
  %longer = shufflevector <2 x i8> %v, <2 x i8> %v, <3 x i32> <i32 3, i32 undef, i32 add (i32 1, i32 1)>
  %first = shufflevector <vscale x 2 x i8> %s, <vscale x 2 x i8> poison, <vscale x 4 x i32> zeroinitializer
  ret void
}
