; --- a plain slot
define void @run(ptr %task) {
  %frame = alloca i32
  call void %task(ptr inalloca(i32) %frame) ; error[inalloca]: ordinary `alloca`
  ret void
}

; --- behind an offset
define void @run(ptr %task) {
  %frame = alloca [2 x i32]
  %second = getelementptr inbounds i32, ptr %frame, i64 1
  call void %task(ptr inalloca(i32) %second) ; error[inalloca]: ordinary `alloca`
  ret void
}

; --- valid
define void @run(ptr %task, ptr %given) {
  %frame = alloca inalloca i32
  call void %task(ptr inalloca(i32) %frame)
  call void %task(ptr inalloca(i32) %given)
  ret void
}
