; --- valid
declare void @g()

define void @f() {
  call void @g(), !memprof !{!{!{i64 1, i64 2}, !"cold"}, !{!{i64 1}, !"notcold", !{i64 7, i64 64}}}, !callsite !{i64 1}
  ret void
}

; --- on a load
define void @f(ptr %p) {
  %v = load i8, ptr %p, !callsite !{i64 1} ; error[memprof]: not on `load`
  ret void
}

; --- no context
declare void @g()

define void @f() {
  call void @g(), !memprof !{} ; error[memprof]: at least 1
  ret void
}

; --- no allocation type
declare void @g()

define void @f() {
  call void @g(), !memprof !{!{!{i64 1}}} ; error[memprof]: at least 2
  ret void
}

; --- a frame that is no integer
declare void @g()

define void @f() {
  call void @g(), !callsite !{!"main"} ; error[memprof]: a call stack needs an integer
  ret void
}

; --- two allocation types
declare void @g()

define void @f() {
  call void @g(), !memprof !{!{!{i64 1}, !"cold", !"hot"}} ; error[memprof]: needs a pair of sizes
  ret void
}

; --- a total on LLVM 19
; llvm: 19
declare void @g()

define void @f() {
  call void @g(), !memprof !{!{!{i64 1}, !"cold", !"hot", i64 64}}
  ret void
}

; --- a total on LLVM 16
; llvm: 16
declare void @g()

define void @f() {
  call void @g(), !memprof !{!{!{i64 1}, !"cold", i64 64}} ; error[memprof]: needs a string
  ret void
}

; --- sizes on LLVM 19
; llvm: 19
declare void @g()

define void @f() {
  call void @g(), !memprof !{!{!{i64 1}, !"cold", !{i64 7, i64 64}}} ; error[memprof]: needs a string
  ret void
}

; --- memprof without a call site
; llvm: 23
define void @f(ptr %p) {
  call void @g(ptr %p), !memprof !{!{!{i64 1}, !"cold"}} ; error[memprof]: needs a `!callsite`
  ret void
}

declare void @g(ptr)
