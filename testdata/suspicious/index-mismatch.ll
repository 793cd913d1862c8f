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

; --- the number of a member as the only index, on a pointer from elsewhere
%List = type { i32, i64 }
%Header = type { i32, i64 }

define i64 @total(ptr %list) {
  %count = getelementptr %List, ptr %list, i32 0, i32 0
  store i32 0, ptr %count
  %sum = getelementptr %List, ptr %list, i32 1 ; warning[index-mismatch]: `%list` points to only one
  %value = load i64, ptr %sum
  ret i64 %value
}

define i64 @after_header(ptr %header) {
  %count = getelementptr %Header, ptr %header, i32 0, i32 0
  store i32 0, ptr %count
  %data = getelementptr %Header, ptr %header, i32 1
  store i64 1, ptr %data
  %again = getelementptr %Header, ptr %header, i32 1
  %value = load i64, ptr %again
  ret i64 %value
}
