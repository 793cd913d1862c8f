; --- the entry block took the number
define i32 @next(i32 %0) {
  %1 = add i32 %0, 1 ; error[value-numbering]: the next free number is `%2`
  ret i32 %1
}
; --- a call took the number
declare i32 @log()
define i32 @logged(i32 %n) {
entry:
  call i32 @log()
  %0 = add i32 %n, 1 ; error[value-numbering]: `%0` is out of order
  %1 = add i32 %0, 1
  ret i32 %1
}
; --- a label
define void @labels() {
  br label %5
5:
  br label %2
2: ; error[value-numbering]
  ret void
}
; --- parameters of a declaration
declare void @pair(i32, i32 %0) ; error[value-numbering]
; --- globals
@1 = global i32 0
@0 = global i32 0 ; error[value-numbering]: `@0` is out of order
; --- a gap on LLVM 16
; llvm: 16
define i32 @gap(i32 %n) {
entry:
  %1 = add i32 %n, 1 ; error[value-numbering]: skips a number
  %2 = add i32 %1, 1
  ret i32 %2
}
; --- valid: LLVM 16 numbers parameters by their place
; llvm: 16
define i64 @place(i32, i64 %0) {
  ret i64 %1
}
; --- valid: gaps, and a quoted number
@4 = global i32 0
define i32 @gaps(i32 %3) {
  %10 = add i32 %3, 1
  %"2" = add i32 %10, 1
  add i32 %"2", 1
  br label %20
20:
  ret i32 %11
}
; --- a number that the entry block took hides no other fault
define void @member(i32) {
  %1 = alloca { i32 } ; error[value-numbering]
  %second = getelementptr { i32 }, ptr %1, i32 0, i32 1 ; error[gep-index]
  ret void
}
; --- a gap among globals on LLVM 18
; llvm: 18
@1 = global i32 0 ; error[value-numbering]: skips a number
