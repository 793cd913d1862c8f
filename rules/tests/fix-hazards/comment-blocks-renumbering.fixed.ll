; LLVM 22: a word in a comment does not stop the renumbering.
; no blockaddress here
define i32 @f(i32 %x) {
  %1 = add i32 %x, 1
  br label %2
2:
  ret i32 0
}
