declare i32 @acquire()
declare void @release(i32)

define void @guarded(i1 %wanted) {
entry:
  br i1 %wanted, label %take, label %leave

take:
  %ticket = call i32 @acquire()
  br label %leave

leave:
  call void @release(i32 %ticket)
  ret void
}
