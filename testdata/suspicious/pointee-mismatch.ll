%Pair = type { i32, i32 }

define void @accesses(i64* %wide, %Pair* %pair, i8** %names, ptr %opaque) {
  %slot = alloca i64
  load i32, i64* %wide ; warning[pointee-mismatch]: uses `i32`, but its pointer is written as one to `i64`
  getelementptr i32, %Pair* %pair, i32 1 ; warning[pointee-mismatch]: `%Pair`
  store i32 1, i32* %slot ; warning[pointee-mismatch]: `%slot` points to `i64`
  store i64 1, i64* %slot
  load i8*, i8** %names
  load i32, ptr %opaque
  ret void
}
