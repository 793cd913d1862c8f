declare void @use(ptr)

define i32 @through_a_variable(i1 %c) {
entry:
  %x = alloca i32
  %p = alloca ptr
  call void @llvm.lifetime.start.p0(ptr %x)
  store i32 1, ptr %x
  store ptr %x, ptr %p
  call void @llvm.lifetime.end.p0(ptr %x)
  br i1 %c, label %read, label %done
read:
  %at = load ptr, ptr %p
  %v = load i32, ptr %at ; warning[use-after-scope]: reads `%x` after `llvm.lifetime.end`
  ret i32 %v
done:
  ret i32 0
}

define void @started_only_once() {
entry:
  %x = alloca i32
  call void @llvm.lifetime.start.p0(ptr %x)
  br label %loop
loop:
  call void @use(ptr %x) ; warning[use-after-scope]: is given
  call void @llvm.lifetime.end.p0(ptr %x)
  br label %loop
}

define void @started_on_each_turn(i1 %c) {
entry:
  %x = alloca i32
  br label %loop
loop:
  call void @llvm.lifetime.start.p0(ptr %x)
  br i1 %c, label %body, label %latch
body:
  call void @use(ptr %x)
  br label %latch
latch:
  call void @llvm.lifetime.end.p0(ptr %x)
  br label %loop
}

define void @restored(i32 %n) {
  %before = alloca i32, i32 %n
  %mark = call ptr @llvm.stacksave.p0()
  %after = alloca i32, i32 %n
  call void @llvm.stackrestore.p0(ptr %mark)
  store i32 0, ptr %before
  store i32 0, ptr %after ; warning[use-after-scope]: `llvm.stackrestore`
  ret void
}

; --- after its function has returned
@kept = global ptr null
define void @keep() {
  %local = alloca i32
  store ptr %local, ptr @kept
  ret void
}
define i32 @main() {
  call void @keep()
  %p = load ptr, ptr @kept
  %value = load i32, ptr %p ; warning[use-after-scope]: reads `%local` after `@keep` has returned
  ret i32 %value
}
!llvm.ident = !{!0}
!0 = !{!"clang version 22.1.0"}
