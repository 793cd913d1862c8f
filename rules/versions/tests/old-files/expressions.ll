@g = global i32 0
@h = global i32 0
@mode = constant i32 or (i32 shl (i32 1, i32 6), i32 3)
@third = constant float fdiv (float 1.0, float 3.0)
@lanes = constant <2 x i32> sext (<2 x i8> <i8 -1, i8 2> to <2 x i32>)
@chosen = constant i32* select (i1 icmp ne (i32* @g, i32* null), i32* @g, i32* @h)
@pair = constant { i32, i8 } insertvalue ({ i32, i8 } undef, i32 7, 0)

define i64 @place({ i64, i1 }* %out, i32 %and) {
  %1 = add i64 1, and (i64 ptrtoint (i32* @g to i64), i64 15) ; the low bits
  switch i32 %and, label %2 [
    i32 zext (i8 1 to i32), label %join
    i32 2, label %join
  ]

2:
  store { i64, i1 } { i64 4, i1 icmp ult (i32* @g, i32* @h) }, { i64, i1 }* %out
  %3 = load i32, i32* getelementptr inbounds (i32, i32* @g, i64 lshr (i64 ptrtoint (i32* @h to i64), i64 63))
  br label %join

join:
  %4 = phi i64 [ mul (i64 ptrtoint (i32* @g to i64), i64 3), %0 ], [ mul (i64 ptrtoint (i32* @g to i64), i64 3), %0 ], [ udiv (i64 8, i64 ptrtoint (i32* @h to i64)), %2 ]
  ret i64 %4
}
