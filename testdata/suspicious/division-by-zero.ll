define void @divisions(i32 %x, <2 x i32> %v) {
entry:
  %slot = alloca i32
  store i32 0, ptr %slot
  %zero = load i32, ptr %slot
  udiv i32 %x, 0 ; warning[division-by-zero]: this `udiv` divides by zero
  srem i32 %x, %zero ; warning[division-by-zero]
  sdiv i32 %x, undef ; warning[division-by-zero]: `undef`, which may be zero
  urem <2 x i32> %v, zeroinitializer ; warning[division-by-zero]
  sdiv <2 x i32> %v, <i32 1, i32 poison> ; warning[division-by-zero]: a lane by `poison`
  sdiv <2 x i32> %v, splat (i32 2)
  sdiv i32 0, %x
  fdiv double 1.0, 0.0
  %fails = icmp eq i32 0, 0
  br i1 %fails, label %choose, label %checked
checked:
  sdiv i32 %x, 0
  ret void
choose:
  switch i32 %zero, label %other [ i32 0, label %done ]
other:
  sdiv i32 %x, %zero
  ret void
done:
  ret void
}

; --- a handler or another thread sets the divisor
@done = global i32 0
@result = global i32 0
@tile = internal addrspace(3) global i32 undef

define i32 @waits_for_handler() {
entry:
  store volatile i32 0, ptr @result
  br label %wait
wait:
  %flag = load volatile i32, ptr @done
  %is_set = icmp ne i32 %flag, 0
  br i1 %is_set, label %end, label %wait
end:
  %d = load i32, ptr @result
  %q = sdiv i32 100, %d
  ret i32 %q
}

define i32 @after_barrier() {
  store i32 0, ptr addrspace(3) @tile
  call void @llvm.amdgcn.s.barrier()
  %d = load i32, ptr addrspace(3) @tile
  %q = sdiv i32 100, %d
  ret i32 %q
}

; --- arithmetic that is meant to wrap
define i32 @overflow_test(i32 %x) {
entry:
  %is_negative = icmp slt i32 %x, 0
  br i1 %is_negative, label %work, label %end
work:
  %unsigned = zext i32 %x to i64
  %signed = sext i32 %x to i64
  %gap = sub i64 %unsigned, %signed
  %q = udiv i64 100, %gap
  br label %end
end:
  ret i32 0
}

define i64 @high_half(i64 %x) {
  %low = trunc i64 %x to i32
  %wide = zext i32 %low to i64
  %high = sub i64 %x, %wide
  %q = udiv i64 100, %high
  ret i64 %q
}

define i32 @carry(i32 %x) {
  %next = add i32 %x, 1000
  %wrapped = icmp ult i32 %next, %x
  %d = select i1 %wrapped, i32 1, i32 0
  %q = sdiv i32 1, %d
  ret i32 %q
}

; --- internal variables that change with the help of the C library
declare i32 @printf(ptr, ...)
declare i64 @strtol(ptr, ptr, i32)
@format = constant [4 x i8] c"a%n\00"
@width = internal global i32 0
@digits = internal global [2 x i8] c"1\00"

define i32 @counted() {
  call i32 (ptr, ...) @printf(ptr @format, ptr @width)
  %width = load i32, ptr @width
  %q = sdiv i32 80, %width
  ret i32 %q
}

define i8 @written_at_the_end() {
  %end = alloca ptr
  call i64 @strtol(ptr @digits, ptr %end, i32 10)
  %p = load ptr, ptr %end
  store i8 1, ptr %p
  %last = load i8, ptr getelementptr (i8, ptr @digits, i64 1)
  %q = sdiv i8 80, %last
  ret i8 %q
}

; --- the C library sets errno
declare ptr @__errno_location()
declare i64 @strtol(ptr, ptr, i32)

define i32 @f(ptr %text) {
  %errno = call ptr @__errno_location()
  store i32 0, ptr %errno
  call i64 @strtol(ptr %text, ptr null, i32 10)
  %code = load i32, ptr %errno
  %share = sdiv i32 100, %code
  ret i32 %share
}
