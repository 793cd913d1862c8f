@handler = global ptr @greet
@code = constant [1 x i8] c"\C3"
declare void @greet()
declare ptr @malloc(i64)
define void @apply(ptr %function) {
  call void %function() ; warning[called-data]: the memory at `%closure`
  ret void
}
define void @calls() {
  call void @handler() ; warning[called-data]: this calls `@handler`, which is data
  %slot = alloca ptr
  store ptr @greet, ptr %slot
  %function = load ptr, ptr %slot
  call void %function()
  call void %slot() ; warning[called-data]: `%slot`
  %closure = call ptr @malloc(i64 8)
  store ptr @greet, ptr %closure
  call void @apply(ptr %closure)
  call void @code()
  ret void
}

; --- a member of a struct that comes from elsewhere
define void @f(ptr %closure) {
  %code = getelementptr { ptr, ptr }, ptr %closure, i32 0, i32 0
  call void %code() ; warning[called-data]: this calls `%code`
  ret void
}
