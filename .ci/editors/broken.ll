define i32 @next(i32 %base) {
entry:
  br label %join
join:
  %"🙂" = mul i32 %base, 2
  %offset = phi i32 [ 1, %entry ]
  %sum = add i32 %"🙂", %offset
  ret i32 %sum
}
