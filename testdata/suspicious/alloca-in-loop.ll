declare i1 @use(ptr)

define void @irreducible(i1 %c, i32 %n) {
entry:
  br i1 %c, label %left, label %right
left:
  %fixed = alloca i32 ; warning[alloca-in-loop]
  br label %right
right:
  %sized = alloca i32, i32 %n ; warning[alloca-in-loop]
  %more = call i1 @use(ptr %sized)
  br i1 %more, label %left, label %after
after:
  %once = alloca i32
  ret void
dead:
  %never = alloca i32
  br label %dead
}

define void @restored(i32 %n) {
entry:
  br label %body
body:
  %mark = call ptr @llvm.stacksave.p0()
  %sized = alloca i32, i32 %n
  br label %latch
latch:
  call void @llvm.stackrestore.p0(ptr %mark)
  br label %body
}

define void @restored_too_late(i1 %c) {
entry:
  %mark = call ptr @llvm.stacksave.p0()
  br label %body
body:
  %slot = alloca i32 ; warning[alloca-in-loop]
  br i1 %c, label %body, label %done
done:
  call void @llvm.stackrestore.p0(ptr %mark)
  ret void
}

; --- loops with a counter
; Three turns: 12 bytes in all.
declare void @use(ptr)
define void @f() {
entry:
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  %slot = alloca i32
  store i32 %i, ptr %slot
  call void @use(ptr %slot)
  %next = add i32 %i, 1
  %more = icmp ult i32 %next, 3
  br i1 %more, label %loop, label %done
done:
  ret void
}

define void @ten_turns(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, 10
  br i1 %more, label %body, label %done
body:
  %slot = alloca i32
  %old = load i32, ptr %i
  %next = add i32 %old, 1
  store i32 %next, ptr %i
  br label %test
done:
  ret void
}

define void @many_turns(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, 1000000
  br i1 %more, label %body, label %done
body:
  %slot = alloca i32 ; warning[alloca-in-loop]
  %old = load i32, ptr %i
  %next = add i32 %old, 1
  store i32 %next, ptr %i
  br label %test
done:
  ret void
}

define void @unknown_turns(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, %n
  br i1 %more, label %body, label %done
body:
  %slot = alloca i32 ; warning[alloca-in-loop]
  %old = load i32, ptr %i
  %next = add i32 %old, 1
  store i32 %next, ptr %i
  br label %test
done:
  ret void
}

define void @large_slot(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, 10
  br i1 %more, label %body, label %done
body:
  %slot = alloca [100000 x i32] ; warning[alloca-in-loop]
  %old = load i32, ptr %i
  %next = add i32 %old, 1
  store i32 %next, ptr %i
  br label %test
done:
  ret void
}

define void @counter_passed_on(i32 %n) {
entry:
  %i = alloca i32
  store i32 0, ptr %i
  br label %test
test:
  %now = load i32, ptr %i
  %more = icmp slt i32 %now, 10
  br i1 %more, label %body, label %done
body:
  %slot = alloca i32 ; warning[alloca-in-loop]
  call void @use(ptr %i)
  %old = load i32, ptr %i
  %next = add i32 %old, 1
  store i32 %next, ptr %i
  br label %test
done:
  ret void
}

define void @inside_an_endless_loop() {
entry:
  br label %outer
outer:
  br label %inner
inner:
  %i = phi i32 [ 0, %outer ], [ %next, %inner ]
  %slot = alloca i32 ; warning[alloca-in-loop]
  %next = add i32 %i, 1
  %more = icmp ult i32 %next, 3
  br i1 %more, label %inner, label %outer
}

define void @steps_over_its_bound() {
entry:
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  %slot = alloca i32 ; warning[alloca-in-loop]
  %next = add i32 %i, 2
  %more = icmp ne i32 %next, 3
  br i1 %more, label %loop, label %done
done:
  ret void
}
