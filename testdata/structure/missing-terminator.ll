; --- before a label, without echoes in phis and dominance
define i32 @falls(i32 %n) {
entry:
  %twice = mul i32 %n, 2 ; error[missing-terminator]: `entry` does not end
done:
  %result = phi i32 [ %twice, %entry ]
  ret i32 %result
}
; --- an empty last block
define void @open() {
entry:
  br label %done
done: ; error[missing-terminator]: is empty
}
; --- no block
define void @hollow() {} ; error[missing-terminator]: the body of `@hollow` is empty
; --- an instruction after the terminator
define i32 @late() {
  ret i32 0
  %a = add i32 1, 1 ; error[missing-terminator]: what follows the `ret` is a new block
}
