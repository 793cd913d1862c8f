; --- in 23
; llvm: 23
@text = constant [2 x b8] c"ab"

declare <2 x i32> @same(<4 x b16> returned)

define ptr @first(ptr %cell, b8 zeroext %tag) {
  %raw = load atomic b64, ptr %cell acquire, align 8
  %pointer = bitcast b64 %raw to ptr
  ret ptr %pointer
}

; --- in 22
define void @clear(ptr %cell) {
  store b64 0, ptr %cell ; error[byte-type]: does not yet have byte types
  ret void
}

; --- no arithmetic
; llvm: 23
define b8 @twice(b8 %x) {
  %sum = add b8 %x, %x ; error[operand-type]: `b8`
  ret b8 %sum
}
