; --- the explicit types are one cause, and the rest of the file is still checked
@text = constant [3 x i8] c"%d\00"
declare i32 @printf(i8*, ...)
define i32 @run(i32* %p) {
  %a = load i32* %p ; error[removed-syntax]: `load` is written without the loaded type, as before LLVM 3.7
  %q = getelementptr i32* %p, i64 1
  %n = call i32 (i8*, ...)* @printf(i8* getelementptr ([3 x i8]* @text, i32 0, i32 0), i32 %a)
  %sum = add i64 %a, 1 ; error[value-type]
  ret i32 %n
}
; --- with typed pointers
; llvm: 14
define i32 @first({ i32, i8 }** %p) {
  %pair = load { i32, i8 }** %p ; error[removed-syntax]: `load`
  %place = getelementptr { i32, i8 }* %pair, i32 0, i32 0
  %value = load i32* %place
  ret i32 %value
}
; --- a call whose result shows the old meaning
declare i32 @sum(i32, ...)
define i32 @f() {
  %r = call i32 (i32, ...)* @sum(i32 1) ; error[removed-syntax]: a call's type is written as a pointer to a function
  ret i32 %r
}
; --- a call that takes a number today
declare void @log(i32, ...)
define i32 @f() {
  call void (i32, ...)* @log(i32 1) ; error[removed-syntax]: as before LLVM 3.7
  %1 = add i32 1, 2
  ret i32 %1
}
; --- with typed pointers, such a call is always rejected
; llvm: 14
declare i32 @sum(i32, ...)
define void @f() {
  %r = call i32 (i32, ...)* @sum(i32 1) ; error[removed-syntax]
  ret void
}
; --- a call that does return a pointer to a function
; llvm: 14
declare void (i32)* @handler(i32)
define void @f(void (i32)* (i32)* %find) {
  %a = call void (i32)* @handler(i32 1)
  %b = call void (i32)* %find(i32 1)
  ret void
}
; --- alias
@n = global i32 1
@m = alias i32* @n ; error[removed-syntax]: as before LLVM 3.8
; --- metadata
!notes = !{!0}
!0 = metadata !{metadata !"x", metadata !1} ; error[removed-syntax]: as before LLVM 3.6
!1 = metadata !{}
; --- attributes without a type
%pair = type { i64, i64 }
declare void @take(%pair* byval align 8) ; error[removed-syntax]: `byval` is written without a type, as before LLVM 12
declare void @give(%pair* noalias sret) ; error[removed-syntax]: `sret`
; --- personality
declare i32 @routine(...)
declare void @g()
define void @f() {
  invoke void @g() to label %done unwind label %pad
done:
  ret void
pad:
  %e = landingpad i32 personality i32 (...)* @routine cleanup ; error[removed-syntax]: as before LLVM 3.7
  resume i32 %e
}
; --- cmpxchg
define i32 @f(i32* %p) {
  %old = cmpxchg i32* %p, i32 0, i32 1 acq_rel ; error[removed-syntax]: one ordering, as before LLVM 3.5
  ret i32 %old
}
; --- constructors
declare void @init()
@llvm.global_ctors = appending global [1 x { i32, void ()* }] [{ i32, void ()* } { i32 1, void ()* @init }] ; error[removed-syntax]: two fields
; --- keywords
@a = linker_private global i32 0 ; error[removed-syntax]: `linker_private` is a keyword from before LLVM 3.5
@b = linker_private global i32 0
; --- no release read `ptr` without the type
define i32 @f(ptr %p) {
  %v = load ptr %p ; error[syntax]
  ret i32 %v
}
