; --- a slot, a field and a heap cell
@mark = global [64 x i64] zeroinitializer
declare i32 @_setjmp(ptr) returns_twice
declare void @longjmp(ptr, i32) noreturn
declare ptr @malloc(i64)
declare void @free(ptr)

define void @raise() {
  call void @longjmp(ptr @mark, i32 1)
  unreachable
}

define i32 @f() {
entry:
  %how = alloca i32
  %pair = alloca { i32, i32 }
  %cell = call ptr @malloc(i64 4)
  store i32 0, ptr %cell
  store { i32, i32 } zeroinitializer, ptr %pair
  %second = getelementptr { i32, i32 }, ptr %pair, i32 0, i32 1
  %jumped = call i32 @_setjmp(ptr @mark)
  store i32 %jumped, ptr %how
  %tested = load i32, ptr %how
  switch i32 %tested, label %catch [i32 0, label %try]

try:
  store i32 1, ptr %cell ; warning[lost-at-longjmp]: to `%cell` can be lost
  store i32 2, ptr %second ; warning[lost-at-longjmp]: to `%pair`
  call void @raise()
  br label %done

catch:
  %field = load i32, ptr %second
  br label %done

done:
  %seen = load i32, ptr %cell
  call void @free(ptr %cell)
  ret i32 %seen
}

; --- stores that are safe
@mark = global [64 x i64] zeroinitializer
declare i32 @_setjmp(ptr) returns_twice
declare void @work()
declare void @keep(ptr)
declare i32 @putchar(i32)

define void @harmless() {
  call i32 @putchar(i32 10)
  ret void
}

define void @f() {
entry:
  %marked = alloca i32
  %shared = alloca i32
  %late = alloca i32
  %reset = alloca i32
  store volatile i32 0, ptr %marked
  store i32 0, ptr %late
  call void @keep(ptr %shared)
  %jumped = call i32 @_setjmp(ptr @mark)
  %failed = icmp ne i32 %jumped, 0
  br i1 %failed, label %catch, label %try

try:
  store volatile i32 1, ptr %marked
  store i32 1, ptr %shared
  store i32 1, ptr %reset
  call void @work()
  store i32 1, ptr %late
  call void @harmless()
  br label %done

catch:
  store i32 2, ptr %reset
  br label %done

done:
  call void @work()
  %a = load volatile i32, ptr %marked
  %b = load i32, ptr %shared
  %c = load i32, ptr %late
  %d = load i32, ptr %reset
  ret void
}
