define i32 @count(i32* %p) {
0:
  br label %"8"
8:
  %0 = load i32* %p
  br label %"2"
2:
  %last = phi i32 [ %0, %"8" ]
  ret i32 %last
}
