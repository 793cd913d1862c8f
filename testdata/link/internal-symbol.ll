; --- a function
declare void @f() ; warning[internal-symbol]: `@f` is `internal` in the file that defines it
define void @use(ptr %p) {
  call void @f()
  ret void
}
; +++
define internal void @f() {
  ret void
}

; --- a variable
@v = private global i32 0
; +++
@v = external global i32 ; warning[internal-symbol]: `private`
define void @use(ptr %p) {
  %r = load i32, ptr @v
  ret void
}

; --- a third file provides it
declare void @f()
define void @use(ptr %p) {
  call void @f()
  ret void
}
; +++
define internal void @f() {
  ret void
}
; +++
define void @f() {
  ret void
}

; --- unused, weak, of the C library, or of another kind
declare void @f()
declare extern_weak void @w()
declare void @abort()
declare void @v()
define void @use(ptr %p) {
  call void @w()
  call void @v()
  call void @abort()
  ret void
}
; +++
define internal void @f() {
  ret void
}
define internal void @w() {
  ret void
}
define internal void @abort() {
  ret void
}
@v = internal global i32 0
