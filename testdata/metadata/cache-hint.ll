; --- hints for both pointers of a copy
; llvm: 23
define void @f(ptr %p, ptr %q) {
  call void @llvm.memcpy.p0.p0.i32(ptr %p, ptr %q, i32 1, i1 false), !mem.cache_hint !{i32 0, !{!"a", i32 1}, i32 1, !{}}
  ret void
}

; --- a call of a function
; llvm: 23
define void @f(ptr %p) {
  call void @g(ptr %p), !mem.cache_hint !{} ; error[cache-hint]: must be of an intrinsic
  ret void
}

declare void @g(ptr)

; --- an operand that is not there
; llvm: 23
define void @f(ptr %p) {
  %v = load i8, ptr %p, !mem.cache_hint !{i32 1, !{}} ; error[cache-hint]: no pointer as its operand 1
  ret void
}

; --- half a pair
; llvm: 23
define void @f(ptr %p) {
  %v = load i8, ptr %p, !mem.cache_hint !{i32 0} ; error[cache-hint]: lacks its second half
  ret void
}

; --- an operand twice
; llvm: 23
define void @f(ptr %p) {
  %v = load i8, ptr %p, !mem.cache_hint !{i32 0, !{}, i32 0, !{}} ; error[cache-hint]: must rise
  ret void
}

; --- a key twice
; llvm: 23
define void @f(ptr %p) {
  %v = load i8, ptr %p, !mem.cache_hint !{i32 0, !{!"a", i32 1, !"a", i32 2}} ; error[cache-hint]: given twice
  ret void
}
