declare void @use(ptr)
declare void @copy(ptr byval(i32))
declare void @compare(ptr readnone)

define void @calls(ptr %outside, ptr byval(i32) %own, i64 %index) {
  %slot = alloca [4 x i32]
  %holder = alloca ptr
  %element = getelementptr i32, ptr %slot, i64 %index
  store ptr %element, ptr %holder
  %again = load ptr, ptr %holder
  tail call void @use(ptr %slot) ; warning[tail-call-stack]: a pointer to `%slot`
  tail call void @use(ptr %again) ; warning[tail-call-stack]: a pointer to `%slot`
  tail call void @use(ptr %own) ; warning[tail-call-stack]: a pointer to `%own`
  tail call void @use(ptr %outside)
  tail call void @copy(ptr byval(i32) %slot)
  tail call void @compare(ptr %slot)
  notail call void @use(ptr %slot)
  ret void
}
