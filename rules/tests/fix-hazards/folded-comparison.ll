; LLVM 22: the two addresses differ, so `main` returns 0.
@g = global [16 x i8] zeroinitializer
@h = global i8 0
define i32 @main() {
  %r = zext i1 icmp eq (ptr getelementptr (i8, ptr @g, i64 or (i64 ptrtoint (ptr @h to i64), i64 1)), ptr @g) to i32
  ret i32 %r
}
