; --- a variable, although the declaration does not say immarg
declare i32 @llvm.abs.i32(i32, i1)

define void @sample(i1 %flag) {
  call i32 @llvm.abs.i32(i32 1, i1 %flag) ; error[immarg]: argument 2 of `@llvm.abs.i32` must be a literal number
  ret void
}

; --- poison
define void @sample() {
  call i32 @llvm.abs.i32(i32 1, i1 poison) ; error[immarg]: must be a literal number
  ret void
}

; --- an address
@anchor = global i8 0

define void @sample() {
  call void @llvm.ubsantrap(i8 ptrtoint (ptr @anchor to i8)) ; error[immarg]: must be a literal number
  ret void
}

; --- in an old form
declare void @llvm.memset.p0.i64(ptr, i8, i64, i32, i1)

define void @sample(ptr %to, i1 %flag) {
  call void @llvm.memset.p0.i64(ptr %to, i8 0, i64 8, i32 1, i1 %flag) ; error[immarg]: argument 5
  ret void
}

; --- out of range
define void @sample() {
  call void @llvm.nvvm.setmaxnreg.inc.sync.aligned.u32(i32 16) ; error[immarg]: must be from 24 to 256
  ret void
}

; --- as written on a name that LLVM does not know
declare void @llvm.mine(i32 immarg range(i32 0, 4)) ; warning[unknown-intrinsic]

define void @sample() {
  call void @llvm.mine(i32 4) ; error[immarg]: must be from 0 to 3
  ret void
}

; --- valid
declare i32 @llvm.abs.i32(i32 immarg, i1)

define void @sample(i32 %number) {
  call i32 @llvm.abs.i32(i32 %number, i1 zeroinitializer)
  call i32 @llvm.abs.i32(i32 %number, i1 trunc (i32 1 to i1))
  ret void
}

; --- a flag that is lost in renaming
; llvm: 19
declare i32 @llvm.ctlz.i64(i32, i1)

define void @sample(i1 %flag) {
  call i32 @llvm.ctlz.i64(i32 1, i1 %flag)
  ret void
}

; --- a variable alignment in an old form
; llvm: 16
declare void @llvm.memset.p0.i64(ptr, i8, i64, i32, i1)
define void @clear(ptr %bytes, i32 %alignment) {
  call void @llvm.memset.p0.i64(ptr %bytes, i8 0, i64 8, i32 %alignment, i1 false)
  ret void
}
