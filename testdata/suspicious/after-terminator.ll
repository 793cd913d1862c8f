define i32 @twice(i1 %c) {
entry:
  br i1 %c, label %early, label %late
early:
  ret i32 0
  br label %late
  br label %late
late:
  ret i32 1
  store i32 1, ptr null ; warning[after-terminator]: follows the `ret` that ends `late`
  unreachable
}

define void @work_after_a_lone_branch(ptr %p) {
  br label %end
  br label %end ; warning[after-terminator]
  store i32 1, ptr %p
  br label %end
end:
  ret void
}

define void @numbered_blocks() {
  br label %1
  ret void

; <label>:2
  ret void
}

; --- the only one in its module, and it leads elsewhere
define i32 @choose() {
entry:
  br label %first
  br label %second ; warning[after-terminator]: follows the `br` that ends `entry`
first:
  ret i32 1
second:
  ret i32 2
}
