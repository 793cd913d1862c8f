; --- a loop back to the entry, with a phi for it
define void @spin() {
start:
  %turn = phi i32 [ 0, %start ]
  br label %start ; error[entry-no-preds]: `start` is the entry block
}
; --- from an unreachable block, to a block without a label
define void @dead() {
  ret void
never:
  br label %0 ; error[entry-no-preds]: `%0` is the entry block
}
; --- a phi
define i32 @chosen() {
entry:
  %value = phi i32 [ 0, %entry ] ; error[entry-no-preds]: cannot stand in the entry block
  ret i32 %value
}
