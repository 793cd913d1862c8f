define i32 @twice(i1 %c) {
entry:
  br i1 %c, label %early, label %late
early:
  ret i32 0
  br label %late ; warning[after-terminator]: follows the `ret` that ends `early`
  br label %late
late:
  ret i32 1
  store i32 1, ptr null ; warning[after-terminator]
  unreachable
}

define void @numbered_blocks() {
  br label %1
  ret void

; <label>:2
  ret void
}
