; --- base
define void @f(i64 %p) {
  %q = getelementptr i8, i64 %p, i64 1 ; error[gep-index]: the base of `getelementptr` must be a pointer
  ret void
}

; --- float index
define void @f(ptr %p) {
  %q = getelementptr i8, ptr %p, float 1.0 ; error[gep-index]: must be an integer
  ret void
}

; --- vector lengths
define void @f(<2 x ptr> %p, <4 x i64> %i) {
  %q = getelementptr i8, <2 x ptr> %p, <4 x i64> %i ; error[gep-index]: the same length
  ret void
}

; --- too deep
define void @f(ptr %p) {
  %q = getelementptr [4 x i32], ptr %p, i64 0, i64 1, i64 0 ; error[gep-index]: steps into `i32`
  ret void
}

; --- a wide struct index
define void @f(ptr %p) {
  %q = getelementptr { i8, i8 }, ptr %p, i64 0, i64 1 ; error[gep-index]: must be `i32`, not `i64`
  ret void
}

; --- a variable struct index
define void @f(ptr %p, i32 %i) {
  %q = getelementptr { i8, i8 }, ptr %p, i64 0, i32 %i ; error[gep-index]: must be a constant number
  ret void
}

; --- lanes that differ
define void @f(ptr %p) {
  %q = getelementptr { i8, i8 }, ptr %p, i64 0, <2 x i32> <i32 0, i32 1> ; error[gep-index]: the same in every element
  ret void
}

; --- past the last member
%Pair = type { i8, i8 }
@third = global ptr getelementptr (%Pair, ptr null, i32 0, i32 add (i32 1, i32 1)) ; error[gep-index]: index 2 is out of range for `%Pair`

; --- before the first member
define void @f(ptr %p) {
  %q = getelementptr { i8, i8 }, ptr %p, i64 0, i32 -1 ; error[gep-index]: index -1 is out of range
  ret void
}

; --- valid indices
define void @f(ptr %p, i8 %i) {
  %same = getelementptr i8, ptr %p
  %lane = getelementptr { i8, [2 x <4 x i8>] }, ptr %p, i8 %i, i32 sub (i32 3, i32 2), i8 %i, i128 1
  %both = getelementptr { i8, i8 }, ptr %p, <2 x i64> <i64 0, i64 1>, <2 x i32> splat (i32 1)
  ret void
}
