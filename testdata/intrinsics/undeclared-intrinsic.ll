; --- once for a name
; llvm: 16
define void @sample() {
  call void @llvm.donothing() ; error[undeclared-intrinsic]: is not declared
  call void @llvm.donothing()
  ret void
}

; --- a misspelt name
define void @sample() {
  call double @llvm.sqtr.f64(double 2.0) ; error[undeclared-intrinsic]: is no intrinsic of LLVM 22
  ret void
}

; --- a suffix on an intrinsic without overloads
define void @sample() {
  call void @llvm.donothing.i32() ; error[undeclared-intrinsic]: is no intrinsic
  ret void
}

; --- an old form
; llvm: 19
define void @sample() {
  call i32 @llvm.ctlz.i32(i32 1) ; error[undeclared-intrinsic]: is an old form
  ret void
}

; --- declared by the calls, with two types under one name
; llvm: 19
define void @sample() {
  call i32 @llvm.ctpop(i32 1)
  call i64 @llvm.ctpop(i64 1)
  ret void
}

; --- an old form that is upgraded all the same
define void @sample() {
  call i32 @llvm.ctlz.i32(i32 1)
  call i32 @llvm.nvvm.abs.i(i32 1)
  ret void
}

; --- LLVM 18 wants one type for each name
; llvm: 18
define void @f() {
  call i32 @llvm.ctpop(i32 1)
  call i64 @llvm.ctpop(i64 1) ; error[undeclared-intrinsic]: called with two types
  ret void
}
