; --- the second operand, once, and no echo in the return
define i64 @mixed(i32 %small, i64 %large) {
  %sum = add i64 %large, %small ; error[value-type]: `%small` has the type `i32`, but is used as `i64`
  ret i64 %small
}
; --- a global is a pointer
@limit = global i32 0
define i32 @read() {
  ret i32 @limit ; error[value-type]: has the type `ptr`
}
; --- a value as a label
define void @jump(i32 %target) {
  br label %target ; error[value-type]: not a label
}
; --- a call in another address space
declare void @far() addrspace(1)
define void @near() {
  call void @far() ; error[value-type]: is called as `ptr`
  ret void
}
; --- typed pointers
; llvm: 14
define i8 @peek(i32* %word) {
  %byte = load i8, i8* %word ; error[value-type]: `i32*`, but is used as `i8*`
  ret i8 %byte
}
; --- valid: later versions read both as `ptr`
; llvm: 16
define i8 @peek(i32* %word) {
  %byte = load i8, i8* %word
  ret i8 %byte
}
; --- `ptr` on LLVM 14 is one fault
; llvm: 14
define void @cell() {
  %cell = alloca i32
  store i32 1, ptr %cell ; error[unsupported-keyword]
  ret void
}
