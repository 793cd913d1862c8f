%List = type { ptr, [4 x i32], i32 }
define void @wrong(ptr %list, ptr %items, i64 %i) {
  %array = alloca [10 x i32]
  %whole = getelementptr [10 x i32], ptr %array, i64 %i ; warning[index-mismatch]: steps over whole values of `[10 x i32]`
  store i32 1, ptr %whole
  %slot = alloca ptr
  store ptr %items, ptr %slot
  %element = getelementptr i32, ptr %slot, i64 %i ; warning[index-mismatch]: only a pointer lies there
  store i32 1, ptr %element
  %data = getelementptr %List, ptr %list, i32 0, i32 0
  %entry = getelementptr double, ptr %data, i64 %i ; warning[index-mismatch]: this indexes `%data` as `double`
  store double 1.0, ptr %entry
  %inner = getelementptr %List, ptr %list, i32 0, i32 1
  %second = getelementptr [4 x i32], ptr %inner, i64 1 ; warning[index-mismatch]
  store i32 1, ptr %second
  ret void
}
define i1 @right(i64 %i, i64 %n) {
  %array = alloca [10 x i32]
  %element = getelementptr [10 x i32], ptr %array, i64 0, i64 %i
  store i32 1, ptr %element
  %flat = getelementptr i32, ptr %array, i64 %i
  store i32 1, ptr %flat
  %rows = alloca [10 x i32], i64 %n
  %row = getelementptr [10 x i32], ptr %rows, i64 %i
  store i32 1, ptr %row
  %end = getelementptr [10 x i32], ptr %array, i64 1
  %done = icmp eq ptr %element, %end
  ret i1 %done
}
