declare i32 @setjmp(ptr) ; warning[missing-returns-twice]: `@setjmp` can return a second time
declare i32 @vfork() nounwind ; warning[missing-returns-twice]: `@vfork`
declare i32 @_setjmp(ptr)
declare i32 @__sigsetjmp(ptr, i32) #0
declare i32 @getcontext(ptr)
define void @marks(ptr %buffer) {
  call i32 @setjmp(ptr %buffer)
  call i32 @setjmp(ptr %buffer)
  call i32 @vfork()
  call i32 @_setjmp(ptr %buffer) returns_twice
  call i32 @__sigsetjmp(ptr %buffer, i32 0)
  ret void
}
attributes #0 = { returns_twice }
