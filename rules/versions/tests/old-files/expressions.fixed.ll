@g = global i32 0
@h = global i32 0
@mode = constant i32 67
@third = constant float 0x3FD5555560000000
@lanes = constant <2 x i32> <i32 -1, i32 2>
@chosen = constant i32* @g
@pair = constant { i32, i8 } { i32 7, i8 undef }

define i64 @place({ i64, i1 }* %out, i32 %and) {
  %and.1 = and i64 ptrtoint (i32* @g to i64), 15
  %1 = add i64 1, %and.1 ; the low bits
  %mul = mul i64 ptrtoint (i32* @g to i64), 3
  switch i32 %and, label %2 [
    i32 1, label %join
    i32 2, label %join
  ]

2:
  %icmp = icmp ult i32* @g, @h
  %insertvalue = insertvalue { i64, i1 } { i64 4, i1 poison }, i1 %icmp, 1
  store { i64, i1 } %insertvalue, { i64, i1 }* %out
  %lshr = lshr i64 ptrtoint (i32* @h to i64), 63
  %getelementptr = getelementptr inbounds i32, i32* @g, i64 %lshr
  %3 = load i32, i32* %getelementptr
  %udiv = udiv i64 8, ptrtoint (i32* @h to i64)
  br label %join

join:
  %4 = phi i64 [ %mul, %0 ], [ %mul, %0 ], [ %udiv, %2 ]
  ret i64 %4
}
