module asm "call from_assembly"

@idle = private constant i32 1 ; warning[unused-symbol]: `@idle` is `private` and never used
@read = private constant [2 x i32] zeroinitializer
@kept = internal global i32 1
@exported = global i32 1
@llvm.used = appending global [1 x ptr] [ptr @kept], section "llvm.metadata"

define internal void @recursive() { ; warning[unused-symbol]: `internal`
  call void @recursive() ; warning[endless-recursion]
  ret void
}

define internal ptr @from_assembly() {
  ret ptr getelementptr (i32, ptr @read, i64 1)
}
