define void @poison(ptr %out) {
  %v0 = add nsw i8 127, 1 ; warning[poison-result]: 127 + 1 does not fit a signed `i8`
  store i8 %v0, ptr %out
  %v1 = sub nuw i8 0, 1 ; warning[poison-result]: unsigned
  store i8 %v1, ptr %out
  %v2 = mul nsw i8 -128, -1 ; warning[poison-result]: -128 * -1
  store i8 %v2, ptr %out
  %v3 = shl nsw i8 1, 7 ; warning[poison-result]: 1 << 7
  store i8 %v3, ptr %out
  %v4 = trunc nuw i32 256 to i8 ; warning[poison-result]: 256
  store i8 %v4, ptr %out
  %v5 = sdiv exact i8 -7, 2 ; warning[poison-result]: remainder
  store i8 %v5, ptr %out
  %v6 = lshr exact i8 3, 1 ; warning[poison-result]: drops bits
  store i8 %v6, ptr %out
  %v7 = or disjoint i8 3, 1 ; warning[poison-result]: share a bit
  store i8 %v7, ptr %out
  %v8 = zext nneg i8 -1 to i32 ; warning[poison-result]: negative
  store i32 %v8, ptr %out
  %v9 = add nsw <2 x i8> <i8 0, i8 127>, splat (i8 1) ; warning[poison-result]: 127 + 1
  store <2 x i8> %v9, ptr %out
  %v10 = fptosi double 128.0 to i8 ; warning[poison-result]: 128
  store i8 %v10, ptr %out
  %v11 = fptoui double -1.0 to i8 ; warning[poison-result]: unsigned
  store i8 %v11, ptr %out
  %v12 = fptosi double 0x7FF8000000000000 to i8 ; warning[poison-result]: NaN
  store i8 %v12, ptr %out
  ret void
}

define void @defined(ptr %out) {
  %v0 = add i8 127, 1
  store i8 %v0, ptr %out
  %v1 = add nuw i8 127, 1
  store i8 %v1, ptr %out
  %v2 = add nsw i8 -1, 1
  store i8 %v2, ptr %out
  %v3 = shl nuw i8 1, 7
  store i8 %v3, ptr %out
  %v4 = trunc nsw i32 -128 to i8
  store i8 %v4, ptr %out
  %v5 = sdiv exact i8 -8, 2
  store i8 %v5, ptr %out
  %v6 = fptosi double -128.5 to i8
  store i8 %v6, ptr %out
  %v7 = fptoui double -0.5 to i8
  store i8 %v7, ptr %out
  %v8 = fptoui double 255.5 to i8
  store i8 %v8, ptr %out
  ret void
}

define i8 @harmless(i1 %c) {
entry:
  %unused = add nsw i8 127, 1
  %chosen = add nsw i8 127, 1
  %either = select i1 %c, i8 %chosen, i8 0
  %fits = fcmp olt double 1.0e3, 128.0
  br i1 %fits, label %convert, label %clamp
convert:
  %small = fptosi double 1.0e3 to i8
  ret i8 %small
clamp:
  ret i8 %either
}
