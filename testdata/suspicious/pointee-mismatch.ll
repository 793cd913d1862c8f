%Pair = type { i32, i32 }

define void @accesses(i64* %wide, %Pair* %pair, i8** %names, ptr %opaque) {
  %slot = alloca i64
  load i32, i64* %wide ; warning[pointee-mismatch]: uses `i32`, but the type of its pointer points to `i64`
  getelementptr i32, %Pair* %pair, i32 1 ; warning[pointee-mismatch]: `%Pair`
  store i32 1, i32* %slot ; warning[pointee-mismatch]: `%slot` points to `i64`
  store i64 1, i64* %slot
  load i8*, i8** %names
  load i32, ptr %opaque
  ret void
}

; --- a pointer to an array is one to its first element
define void @decay([0 x i32]* %row, [2 x [3 x i32]]* %grid, i64 %i) {
  getelementptr i32, [0 x i32]* %row, i64 %i
  load i32, [2 x [3 x i32]]* %grid
  load i64, [0 x i32]* %row ; warning[pointee-mismatch]: `[0 x i32]`
  ret void
}
