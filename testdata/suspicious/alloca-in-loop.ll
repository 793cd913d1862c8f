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
