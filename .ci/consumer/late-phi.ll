define i32 @next(i32 %base) {
entry:
  br label %join

join:
  %twice = mul i32 %base, 2
  %offset = phi i32 [ 1, %entry ]
  ret i32 %offset
}
