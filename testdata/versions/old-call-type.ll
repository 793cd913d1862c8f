; --- results that nothing uses
declare i32 @sum(i32, ...)
define void @f(i32 (i32, ...)* %indirect) {
  %a = call i32 (i32, ...)* @sum(i32 1, i32 2) ; warning[old-call-type]: as before LLVM 3.7
  %b = call i32 (i32, ...)* %indirect(i32 1) ; warning[old-call-type]
  ret void
}
; --- calls that return a pointer to a function
declare i32 (i32)* @lookup(i32)
define i32 @f(i32 (i32)* (i32)* %find) {
  %a = call i32 (i32)* @lookup(i32 1)
  %b = call i32 (i32)* %find(i32 1)
  %c = call i32 %b(i32 2)
  ret i32 %c
}
