; LLVM 22: the two addresses differ, so `main` returns 0.
@g = global [16 x i8] zeroinitializer
@h = global i8 0
define i32 @main() {
  %or = or i64 ptrtoint (ptr @h to i64), 1
  %getelementptr = getelementptr i8, ptr @g, i64 %or
  %icmp = icmp eq ptr %getelementptr, @g
  %r = zext i1 %icmp to i32
  ret i32 %r
}
