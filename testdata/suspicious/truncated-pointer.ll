; --- on a 64-bit target
define void @through_a_slot(ptr %p) {
  %slot = alloca i32
  %word = ptrtoint ptr %p to i32 ; warning[truncated-pointer]: keeps only 32 of the 64 bits
  store i32 %word, ptr %slot
  %again = load i32, ptr %slot
  %wide = zext i32 %again to i64
  %q = inttoptr i64 %wide to ptr
  store i8 0, ptr %q
  ret void
}
define i32 @hash(ptr %p) {
  %word = ptrtoint ptr %p to i32
  ret i32 %word
}

; --- on a 32-bit target
target datalayout = "p:32:32"
define ptr @fits(ptr %p) {
  %word = ptrtoint ptr %p to i32
  %q = inttoptr i32 %word to ptr
  ret ptr %q
}

; --- by way of a member that another function sets
%Box = type { i32, i32 }

define void @set(ptr %box, ptr %item) {
  %handle = ptrtoint ptr %item to i32 ; warning[truncated-pointer]
  %place = getelementptr %Box, ptr %box, i32 0, i32 1
  store i32 %handle, ptr %place
  ret void
}

define ptr @get(ptr %box) {
  %place = getelementptr %Box, ptr %box, i32 0, i32 1
  %handle = load i32, ptr %place
  %item = inttoptr i32 %handle to ptr
  ret ptr %item
}
