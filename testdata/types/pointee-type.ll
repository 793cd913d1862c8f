; --- store
; llvm: 15
define void @f(i8* %p) {
  store i32 0, i8* %p ; error[pointee-type]: works on `i32`, but its address points to `i8`
  ret void
}

; --- atomicrmw
; llvm: 14
define void @f(i8* %p) {
  %old = atomicrmw add i8* %p, i32 1 seq_cst ; error[pointee-type]: `atomicrmw` works on `i32`
  ret void
}

; --- cmpxchg
; llvm: 14
define void @f(i8* %p) {
  %old = cmpxchg i8* %p, i32 0, i32 1 seq_cst seq_cst ; error[pointee-type]: `cmpxchg` works on `i32`
  ret void
}

; --- getelementptr, and no echo for its indices or result
; llvm: 14
@text = constant [2 x i8] c"a\00"
@first = global i8* getelementptr (i32, [2 x i8]* @text, i32 0, i32 0) ; error[pointee-type]: points to `[2 x i8]`

; --- a vector of pointers
; llvm: 14
define void @f(<2 x i8*> %p) {
  %q = getelementptr i8, <2 x i8*> %p, i64 1
  ret void
}
