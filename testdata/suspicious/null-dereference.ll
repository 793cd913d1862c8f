; --- each kind of access
declare i64 @strlen(ptr)

define void @accesses(i64 %index) {
  %slot = alloca { i32, ptr }
  %field = getelementptr { i32, ptr }, ptr %slot, i32 0, i32 1
  store ptr null, ptr %field
  store i32 1, ptr %slot
  %null = load ptr, ptr %field
  %member = getelementptr { i32, i32 }, ptr %null, i32 0, i32 1
  %element = getelementptr inbounds i32, ptr %null, i64 %index
  store i32 1, ptr %member ; warning[null-dereference]: this `store` writes through a null pointer
  load i32, ptr %element ; warning[null-dereference]: reads through a null pointer
  load i32, ptr undef ; warning[null-dereference]: an `undef` pointer
  atomicrmw add ptr poison, i32 1 seq_cst ; warning[null-dereference]: a `poison` pointer
  call void @llvm.memset.p0.i64(ptr null, i8 0, i64 4, i1 false) ; warning[null-dereference]
  call i64 @strlen(ptr %null) ; warning[null-dereference]: this call reads
  call void %null() ; warning[null-dereference]: this call goes
  ret void
}

; --- the store that reaches the load decides
define void @flow(ptr %p, i1 %c) {
entry:
  %slot = alloca ptr
  store ptr %p, ptr %slot
  br i1 %c, label %clear, label %join
clear:
  store ptr null, ptr %slot
  br label %use
use:
  %cleared = load ptr, ptr %slot
  store i8 0, ptr %cleared ; warning[null-dereference]
  br label %join
join:
  %either = load ptr, ptr %slot
  store i8 0, ptr %either
  ret void
}

define void @later_turn(ptr %p, i1 %c) {
entry:
  %previous = alloca ptr
  store ptr null, ptr %previous
  br label %head
head:
  br i1 %c, label %use, label %latch
use:
  %last = load ptr, ptr %previous
  store i8 0, ptr %last
  ret void
latch:
  store ptr %p, ptr %previous
  br label %head
}

@current = global ptr null

define void @through_global(ptr %other) {
  store ptr null, ptr @current
  %cleared = load ptr, ptr @current
  load i8, ptr %cleared ; warning[null-dereference]
  store ptr %other, ptr %other
  %unknown = load ptr, ptr @current
  load i8, ptr %unknown
  ret void
}

; --- values that depend on themselves
define void @circles() {
  ret void
dead:
  %slot = alloca ptr
  %place = getelementptr i8, ptr %slot, i64 %offset
  %same = icmp eq ptr %place, %place
  %offset = zext i1 %same to i64
  %again = getelementptr i8, ptr %again, i64 1
  store i8 0, ptr %place
  store i8 0, ptr %again
  ret void
}

; --- tested first, or handed to other code
declare i1 @is_valid(ptr)
declare void @create(ptr)

define void @tested() {
entry:
  %slot = alloca ptr
  store ptr null, ptr %slot
  %p = load ptr, ptr %slot
  %set = icmp ne ptr %p, null
  br i1 %set, label %use, label %ask
use:
  store i8 0, ptr %p
  ret void
ask:
  %valid = call i1 @is_valid(ptr %p)
  br i1 %valid, label %use_again, label %done
use_again:
  store i8 0, ptr %p
  ret void
done:
  ret void
}

define void @empty_array(i32 %index) {
entry:
  %items = alloca ptr
  %length = alloca i32
  store ptr null, ptr %items
  store i32 0, ptr %length
  %n = load i32, ptr %length
  %inside = icmp slt i32 %index, %n
  br i1 %inside, label %use, label %done
use:
  %p = load ptr, ptr %items
  store i8 0, ptr %p
  ret void
done:
  ret void
}

define void @filled() {
  %slot = alloca ptr
  store ptr null, ptr %slot
  call void @create(ptr %slot)
  %p = load ptr, ptr %slot
  store i8 0, ptr %p
  ret void
}

; --- meant as written
define void @kernel() null_pointer_is_valid {
  store i32 1, ptr null
  ret void
}

define void @addresses(i64 %n) {
  store i32 1, ptr addrspace(3) null
  store volatile i32 1, ptr null
  store i32 1, ptr getelementptr (i8, ptr null, i64 1073741824)
  call void @llvm.memset.p0.i64(ptr null, i8 0, i64 0, i1 false)
  call void @llvm.memset.p0.i64(ptr null, i8 0, i64 %n, i1 false)
  store i32 1, ptr null
  unreachable
}

define void @marked() {
  store i1 true, ptr poison
  load i32, ptr null
  ret void
}

; --- in a callee
declare void @check(ptr)
declare void @exit(i32)

define void @set(ptr %p, i1 %c) {
entry:
  %home = alloca ptr
  store ptr %p, ptr %home
  br i1 %c, label %detour, label %write
detour:
  br label %write
write:
  %at = load ptr, ptr %home
  store i64 0, ptr %at, align 1
  ret void
}

define void @set_unless(ptr %p, i1 %c) {
entry:
  br i1 %c, label %stop, label %write
stop:
  call void @exit(i32 1)
  br label %write
write:
  store i64 0, ptr %p, align 1
  ret void
}

define void @set_checked(ptr %p) {
  call void @check(ptr %p)
  store i64 0, ptr %p
  ret void
}

define void @caller(i1 %c) {
  call void @set_unless(ptr null, i1 %c)
  call void @set_checked(ptr null)
  call void @set(ptr null, i1 %c) ; warning[null-dereference]: this call of `@set` writes through a null pointer
  ret void
}

; --- in and after a loop with two entries
define void @f(i1 %c, i1 %d) {
entry:
  %holder = alloca ptr
  %cell = alloca i32
  store ptr null, ptr %holder
  br i1 %c, label %left, label %right
left:
  %pointer = load ptr, ptr %holder
  br i1 %d, label %use, label %right
use:
  store i32 1, ptr %pointer
  br label %right
right:
  store ptr %cell, ptr %holder
  br i1 %d, label %left, label %done
done:
  store i32 1, ptr null ; warning[null-dereference]
  ret void
}
