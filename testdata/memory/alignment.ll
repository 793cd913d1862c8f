; --- valid
@g = global i8 0, align 4294967296
define void @f(ptr %p) {
  %a = load i32, ptr %p, align 1
  %b = atomicrmw add ptr %p, i32 1 seq_cst
  ret void
}

; --- zero
@g = global i8 0, align 0 ; error[alignment]: not a power of two

; --- function
declare void @f() align 12 ; error[alignment]: not a power of two

; --- too large
define void @f(ptr %p) {
  %a = alloca i8, align 8589934592 ; error[alignment]: at most
  ret void
}

; --- store
define void @f(ptr %p) {
  store i8 0, ptr %p, align 3221225472 ; error[alignment]: not a power of two
  ret void
}

; --- atomic
define void @f(ptr %p) {
  %a = load atomic i32, ptr %p acquire ; error[alignment]: must state
  ret void
}

; --- natural
define void @f(ptr %p) {
  %a = load <1073741824 x i64>, ptr %p ; error[alignment]: natural alignment
  ret void
}
