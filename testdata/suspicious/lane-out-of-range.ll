define void @lanes(<4 x i32> %v, <vscale x 4 x i32> %scalable, i32 %n) {
  extractelement <4 x i32> %v, i64 4 ; warning[lane-out-of-range]: no lane 4 in `<4 x i32>`
  insertelement <4 x i32> %v, i32 1, i8 -1 ; warning[lane-out-of-range]: no lane 255
  insertelement <4 x i32> %v, i32 9, i32 3
  extractelement <4 x i32> %v, i32 %n
  extractelement <vscale x 4 x i32> %scalable, i32 4
  ret void
}
