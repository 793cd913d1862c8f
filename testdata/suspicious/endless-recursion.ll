declare void @unknown()
declare void @exit(i32)
declare i32 @puts(ptr)

define void @on_both_paths(i1 %c, ptr %text) {
entry:
  call i32 @puts(ptr %text)
  br i1 %c, label %left, label %right
left:
  call void @on_both_paths(i1 false, ptr %text) ; warning[endless-recursion]: calls itself on every path
  ret void
right:
  call void @on_both_paths(i1 true, ptr %text)
  ret void
}

define void @ping() {
  call void @pong()
  ret void
}

define void @pong() {
  call void @ping() ; warning[endless-recursion]: through `@ping`
  ret void
}

; --- ways out
declare void @unknown()
declare void @exit(i32)
declare i32 @puts(ptr)

define void @stop_if(i1 %c) {
entry:
  br i1 %c, label %stop, label %done
stop:
  call void @exit(i32 0)
  unreachable
done:
  ret void
}

define i32 @callee_exits(i1 %c) {
  call void @stop_if(i1 %c)
  %rest = call i32 @callee_exits(i1 true)
  %sum = add i32 %rest, 1
  ret i32 %sum
}

define void @serve() {
  call void @unknown()
  call void @serve()
  ret void
}

define void @yes(ptr %text) {
  call i32 @puts(ptr %text)
  musttail call void @yes(ptr %text)
  ret void
}

define weak void @replaceable() {
  call void @replaceable()
  ret void
}
