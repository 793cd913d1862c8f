declare void @unknown()
@stop = global i32 0
define void @lost_store(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, %n
  br i1 %more, label %body, label %done ; warning[endless-loop]: nothing in this loop changes its condition
body:
  %next = add i32 %now, 1
  br label %test
done:
  ret void
}
define void @known_bound(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, 10
  br i1 %more, label %body, label %done ; warning[endless-loop]: nothing in this loop changes its condition
body:
  br label %test
done:
  ret void
}
define void @counts(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, %n
  br i1 %more, label %body, label %done
body:
  %next = add i32 %now, 1
  store i32 %next, ptr %i
  br label %test
done:
  ret void
}
define void @may_exit(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, %n
  br i1 %more, label %body, label %done
body:
  call void @unknown()
  br label %test
done:
  ret void
}
define void @flag_stays_set(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp eq i32 %now, 0
  br i1 %more, label %body, label %done
body:
  br label %test
done:
  ret void
}
define void @waits(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, %n
  br i1 %more, label %body, label %done
body:
  load volatile i32, ptr @stop
  br label %test
done:
  ret void
}

; --- the way out is in a callee
declare ptr @malloc(i64)
declare void @exit(i32)

define void @take() {
entry:
  %block = call ptr @malloc(i64 4096)
  %failed = icmp eq ptr %block, null
  br i1 %failed, label %stop, label %done
stop:
  call void @exit(i32 0)
  unreachable
done:
  ret void
}

define void @f(i32 %n) {
entry:
  br label %test
test:
  %wanted = icmp sgt i32 %n, 0
  br i1 %wanted, label %body, label %done
body:
  call void @take()
  br label %test
done:
  ret void
}

; --- a list is walked, and the pointer never moves
declare i32 @putchar(i32)

define void @f(ptr %node) {
entry:
  br label %test
test:
  %more = icmp ne ptr %node, null
  br i1 %more, label %body, label %done ; warning[endless-loop]
body:
  call i32 @putchar(i32 42)
  br label %test
done:
  ret void
}
