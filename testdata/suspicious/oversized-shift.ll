define i32 @shifts(i32 %x, <2 x i8> %v, i1 %c) {
  %slot = alloca i8
  store i8 40, ptr %slot
  %narrow = load i8, ptr %slot
  %amount = zext i8 %narrow to i32
  shl i32 %x, 32 ; warning[oversized-shift]: shifts by 32, but `i32` has only 32 bits
  ashr i32 %x, -1 ; warning[oversized-shift]: shifts by -1
  lshr i32 %x, %amount ; warning[oversized-shift]: shifts by 40
  shl <2 x i8> %v, <i8 7, i8 8> ; warning[oversized-shift]: `i8`
  shl <2 x i8> %v, <i8 7, i8 poison>
  shl i32 %x, 31
  %ignored = lshr i32 %x, 32
  %clamped = select i1 true, i32 0, i32 %ignored
  %chosen = lshr i32 %x, 32 ; warning[oversized-shift]
  %result = select i1 false, i32 %clamped, i32 %chosen
  ret i32 %result
}
