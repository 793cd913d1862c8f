; --- nothing on any path writes it
declare void @fill(ptr)

define i32 @written_later() {
  %slot = alloca i32
  call void @llvm.lifetime.start.p0(ptr %slot)
  %value = load i32, ptr %slot ; warning[uninitialized-load]: reads `%slot` before anything writes to it
  call void @fill(ptr %slot)
  ret i32 %value
}

define i32 @other_member() {
  %pair = alloca { i32, i32 }
  %second = getelementptr { i32, i32 }, ptr %pair, i32 0, i32 1
  store i32 1, ptr %pair
  %value = load i32, ptr %second ; warning[uninitialized-load]: a part of `%pair`
  ret i32 %value
}

define i32 @other_branch(i1 %c) {
entry:
  %slot = alloca i32
  br i1 %c, label %write, label %read
write:
  store i32 1, ptr %slot
  ret i32 0
read:
  %value = load i32, ptr %slot ; warning[uninitialized-load]
  ret i32 %value
}

define i32 @through_pointer() {
  %slot = alloca i32
  %holder = alloca ptr
  store ptr %slot, ptr %holder
  %pointer = load ptr, ptr %holder
  %value = load i32, ptr %pointer ; warning[uninitialized-load]: `%slot`
  ret i32 %value
}

define void @first_turn() {
entry:
  %total = alloca i32
  %previous = alloca i32
  %earlier = alloca i32
  br label %loop
loop:
  %old = load i32, ptr %total ; warning[uninitialized-load]: `%total`
  %new = add i32 %old, 1
  store i32 %new, ptr %total
  %shifted = load i32, ptr %previous
  store i32 %shifted, ptr %earlier
  store i32 %new, ptr %previous
  br label %loop
}

; --- something may write it
declare void @fill(ptr)

define i32 @earlier_turn(i1 %c) {
entry:
  %slot = alloca i32
  br label %head
head:
  br i1 %c, label %read, label %write
read:
  %value = load i32, ptr %slot
  ret i32 %value
write:
  store i32 1, ptr %slot
  br label %head
}

define i32 @indirectly(i64 %n) {
  %passed = alloca i32
  %indexed = alloca [4 x i32]
  %pointed = alloca i32
  %holder = alloca ptr
  call void @fill(ptr %passed)
  %element = getelementptr i32, ptr %indexed, i64 %n
  store i32 1, ptr %element
  store ptr %pointed, ptr %holder
  %pointer = load ptr, ptr %holder
  store i32 1, ptr %pointer
  %a = load i32, ptr %passed
  %b = load i32, ptr %indexed
  %c = load i32, ptr %pointed
  %ab = add i32 %a, %b
  %abc = add i32 %ab, %c
  ret i32 %abc
}

; --- the old bits do not matter
declare void @take(i64)

define void @pieces() {
  %bits = alloca i8
  %lanes = alloca <2 x i32>
  %optional = alloca { i8, i64 }
  %old = load i8, ptr %bits
  %cleared = and i8 %old, -8
  %set = or i8 %cleared, 1
  store i8 %set, ptr %bits
  %vector = load <2 x i32>, ptr %lanes
  %first = insertelement <2 x i32> %vector, i32 1, i32 0
  store <2 x i32> %first, ptr %lanes
  store i8 0, ptr %optional
  %payload = getelementptr { i8, i64 }, ptr %optional, i32 0, i32 1
  %nothing = load i64, ptr %payload
  call void @take(i64 %nothing)
  ret void
}


!llvm.ident = !{!0}
!0 = !{!"clang version 22.1.0"}

; --- Rust's `MaybeUninit`
define i64 @uninit() {
  %slot = alloca i64
  %value = load i64, ptr %slot
  ret i64 %value
}
!llvm.ident = !{!0}
!0 = !{!"rustc version 1.90.0"}
; --- a cache
; Correct: the remembered answer is read only when the remembered key matches, and both are written together.
declare ptr @look_up(ptr)

define ptr @method(ptr nonnull %key) {
entry:
  %last_key = alloca ptr
  %last_answer = alloca ptr
  store ptr null, ptr %last_key
  %seen = load ptr, ptr %last_key
  %same = icmp eq ptr %key, %seen
  br i1 %same, label %hit, label %miss

miss:
  %fresh = call ptr @look_up(ptr %key)
  store ptr %fresh, ptr %last_answer
  store ptr %key, ptr %last_key
  ret ptr %fresh

hit:
  %kept = load ptr, ptr %last_answer
  ret ptr %kept
}

define i32 @tests_an_unrelated_slot(i32 %key) {
entry:
  %limit = alloca i32
  %answer = alloca i32
  store i32 0, ptr %limit
  %seen = load i32, ptr %limit
  %same = icmp eq i32 %key, %seen
  br i1 %same, label %hit, label %miss
miss:
  store i32 1, ptr %answer
  ret i32 1
hit:
  %kept = load i32, ptr %answer ; warning[uninitialized-load]
  ret i32 %kept
}

; --- memory from `malloc`
declare ptr @malloc(i64)
declare ptr @calloc(i64, i64)
declare void @fill(ptr)

define i32 @second_member() {
  %home = alloca ptr
  %new = call ptr @malloc(i64 8)
  store ptr %new, ptr %home
  %a = load ptr, ptr %home
  store i32 1, ptr %a
  %first = load i32, ptr %a
  %b = load ptr, ptr %home
  %at = getelementptr i32, ptr %b, i64 1
  %second = load i32, ptr %at ; warning[uninitialized-load]: the memory at `%new`
  %sum = add i32 %first, %second
  ret i32 %sum
}

define i32 @written() {
  %zeros = call ptr @calloc(i64 1, i64 4)
  %filled = call ptr @malloc(i64 4)
  call void @fill(ptr %filled)
  %a = load i32, ptr %zeros
  %b = load i32, ptr %filled
  %sum = add i32 %a, %b
  ret i32 %sum
}

; --- strings
declare ptr @malloc(i64)
declare ptr @strcat(ptr, ptr)
declare ptr @strcpy(ptr, ptr)

define void @join(ptr %text) {
  %fresh = call ptr @malloc(i64 64)
  call ptr @strcat(ptr %fresh, ptr %text) ; warning[uninitialized-load]: reads a string
  %empty = alloca [64 x i8]
  store i8 0, ptr %empty
  call ptr @strcat(ptr %empty, ptr %text)
  %copy = call ptr @malloc(i64 64)
  call ptr @strcpy(ptr %copy, ptr %text)
  call ptr @strcat(ptr %copy, ptr %text)
  ret void
}

; --- a member that a callee does not set
define void @construct(ptr %pair) {
  store i32 1, ptr %pair
  ret void
}
define i32 @second() {
  %pair = alloca { i32, i32 }
  call void @construct(ptr %pair)
  %whole = load { i32, i32 }, ptr %pair
  %second = extractvalue { i32, i32 } %whole, 1 ; warning[uninitialized-load]: a part of `%pair` that nothing has written
  %next = add i32 %second, 1
  ret i32 %next
}

; --- an empty class that is passed in a register
declare void @take(i32)
define void @pass() {
  %empty = alloca { i8 }
  %byte = load i8, ptr %empty
  %wide = zext i8 %byte to i32
  call void @take(i32 %wide)
  ret void
}

; --- a payload that a `select` passes over
%Optional = type { i1, i32 }
define i32 @or_zero() {
  %none = alloca %Optional
  store i1 false, ptr %none
  %payload = getelementptr %Optional, ptr %none, i32 0, i32 1
  %is_set = load i1, ptr %none
  %value = load i32, ptr %payload
  %result = select i1 %is_set, i32 %value, i32 0
  ret i32 %result
}

; --- writes that are easy to lose sight of
declare ptr @malloc(i64)
declare void @fill(ptr)
declare i32 @setjmp(ptr) returns_twice
declare void @longjmp(ptr, i32)
@jump = global [200 x i8] zeroinitializer

define i32 @passed_on_both_paths(i1 %c) {
entry:
  %value = alloca i32
  %holder = alloca ptr
  store ptr %value, ptr %holder
  br i1 %c, label %with, label %without
without:
  store ptr null, ptr %holder
  call void @fill(ptr %holder)
  ret i32 0
with:
  call void @fill(ptr %holder)
  %v = load i32, ptr %value
  ret i32 %v
}

define i32 @in_the_other_order(i1 %c) {
entry:
  %value = alloca i32
  %holder = alloca ptr
  store ptr %value, ptr %holder
  br i1 %c, label %without, label %with
without:
  store ptr null, ptr %holder
  call void @fill(ptr %holder)
  ret i32 0
with:
  call void @fill(ptr %holder)
  %v = load i32, ptr %value
  ret i32 %v
}

define i32 @checked_address() {
  %slot = alloca [2 x i32]
  %address = ptrtoint ptr %slot to i64
  %sum = call { i64, i1 } @llvm.uadd.with.overflow.i64(i64 %address, i64 0)
  %bits = extractvalue { i64, i1 } %sum, 0
  %p = inttoptr i64 %bits to ptr
  store i32 1, ptr %p
  %v = load i32, ptr %slot
  ret i32 %v
}

define i32 @offset_from_null() {
  %slot = alloca i32
  %address = ptrtoint ptr %slot to i64
  %p = getelementptr i8, ptr null, i64 %address
  store i32 1, ptr %p
  %v = load i32, ptr %slot
  ret i32 %v
}

define i32 @heap_after_jump() {
entry:
  %cell = call ptr @malloc(i64 4)
  %again = call i32 @setjmp(ptr @jump)
  %is_first = icmp eq i32 %again, 0
  br i1 %is_first, label %first, label %second
first:
  store volatile i32 1, ptr %cell
  call void @longjmp(ptr @jump, i32 1)
  unreachable
second:
  %v = load volatile i32, ptr %cell
  ret i32 %v
}

; --- a language's own functions with names from the C library
declare void @remove(ptr, ptr)
declare void @pow(ptr, i32) ; warning[library-declaration]

define i32 @own_runtime(ptr %list) {
  %removed = alloca i32
  %power = alloca i32
  call void @remove(ptr %list, ptr %removed)
  %v = load i32, ptr %removed
  call void @pow(ptr %power, i32 %v)
  %w = load i32, ptr %power
  ret i32 %w
}

; --- a count that is stored by a format with an extension
declare i32 @printf(ptr, ...)
@format = constant [5 x i8] c"%m%n\00"

define i32 @length_of_error() {
  %count = alloca i32
  call i32 (ptr, ...) @printf(ptr @format, ptr %count)
  %v = load i32, ptr %count
  ret i32 %v
}

; --- written on one of two paths
declare i32 @putchar(i32)

define void @printed(i1 %c) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %other
set:
  store i32 1, ptr %x
  br label %join
other:
  br label %join
join:
  %value = load i32, ptr %x ; warning[uninitialized-load]: one of the paths
  call i32 @putchar(i32 %value)
  ret void
}

define i32 @returned(i1 %c) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %other
set:
  store i32 1, ptr %x
  br label %join
other:
  br label %join
join:
  %value = load i32, ptr %x ; warning[uninitialized-load]: one of the paths
  ret i32 %value
}

define void @case_without_store(i32 %kind, ptr %out) {
entry:
  %x = alloca i32
  switch i32 %kind, label %rest [i32 0, label %zero i32 1, label %one]
zero:
  br label %join
one:
  store i32 1, ptr %x
  br label %join
rest:
  store i32 2, ptr %x
  br label %join
join:
  %value = load i32, ptr %x ; warning[uninitialized-load]: one of the paths
  %twice = mul i32 %value, 2
  store i32 %twice, ptr %out
  ret void
}

; --- a path without a store that may never run, or a value that decides nothing
declare i32 @putchar(i32)
declare void @fail()
declare void @optional(i1, i32)

define void @copied(i1 %c, ptr %out) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %other
set:
  store i32 1, ptr %x
  br label %join
other:
  br label %join
join:
  %value = load i32, ptr %x
  store i32 %value, ptr %out
  call void @optional(i1 %c, i32 %value)
  ret void
}

define i1 @masked(i1 %c) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %other
set:
  store i32 1, ptr %x
  br label %join
other:
  br label %join
join:
  %value = load i32, ptr %x
  %big = icmp sgt i32 %value, 0
  %both = and i1 %c, %big
  ret i1 %both
}

define void @may_stop(i1 %c) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %other
set:
  store i32 1, ptr %x
  br label %join
other:
  call void @fail()
  call i32 @putchar(i32 10)
  br label %join
join:
  %value = load i32, ptr %x
  call i32 @putchar(i32 %value)
  ret void
}

define void @same_test_again(i1 %c) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %join
set:
  store i32 1, ptr %x
  br label %join
join:
  br i1 %c, label %use, label %done
use:
  %value = load i32, ptr %x
  call i32 @putchar(i32 %value)
  br label %done
done:
  ret void
}

define i32 @tests_that_cover_all(i32 %a, i32 %b) {
entry:
  %x = alloca i32
  %less = icmp slt i32 %a, %b
  br i1 %less, label %first, label %test
first:
  store i32 1, ptr %x
  br label %join
test:
  %more = icmp sge i32 %a, %b
  br i1 %more, label %second, label %join
second:
  store i32 2, ptr %x
  br label %join
join:
  %value = load i32, ptr %x
  ret i32 %value
}

define i32 @every_case(i32 %kind) {
entry:
  %x = alloca i32
  switch i32 %kind, label %join [i32 0, label %zero]
zero:
  store i32 1, ptr %x
  br label %join
join:
  %value = load i32, ptr %x
  ret i32 %value
}

; --- an address that is printed and scanned again
@format = constant [3 x i8] c"%p\00"
declare i32 @sprintf(ptr, ptr, ...)
declare i32 @sscanf(ptr, ptr, ...)

define i32 @f() {
  %x = alloca i32
  %text = alloca [32 x i8]
  %holder = alloca ptr
  call i32 (ptr, ptr, ...) @sprintf(ptr %text, ptr @format, ptr %x)
  call i32 (ptr, ptr, ...) @sscanf(ptr %text, ptr @format, ptr %holder)
  %pointer = load ptr, ptr %holder
  store i32 3, ptr %pointer
  %value = load i32, ptr %x
  ret i32 %value
}

; --- branches between the join and the load, which all lead to it
declare i32 @putchar(i32)

define i32 @f(i1 %c, i1 %d) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %join
set:
  store i32 1, ptr %x
  br label %join
join:
  br i1 %d, label %print, label %use
print:
  call i32 @putchar(i32 10)
  br label %use
use:
  %value = load i32, ptr %x ; warning[uninitialized-load]: one of the paths
  ret i32 %value
}

define i32 @set_by_the_other_branch(i1 %c, i1 %d) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %join
set:
  store i32 1, ptr %x
  br label %join
join:
  br i1 %d, label %set_too, label %use
set_too:
  store i32 2, ptr %x
  br label %use
use:
  %value = load i32, ptr %x
  ret i32 %value
}

; --- a copy that decides something later
define i1 @is_empty(ptr %list) {
entry:
  %empty = icmp eq ptr %list, null
  br i1 %empty, label %yes, label %no ; warning[uninitialized-load]: this branch depends on `%list`
yes:
  ret i1 true
no:
  ret i1 false
}

define void @f() {
entry:
  %list = alloca ptr
  br label %loop
loop:
  %old = load ptr, ptr %list
  %empty = call i1 @is_empty(ptr %old)
  store ptr null, ptr %list
  br i1 %empty, label %done, label %loop
done:
  ret void
}

; --- the path without a store waits for ever
define i32 @f(i1 %c) {
entry:
  %x = alloca i32
  br i1 %c, label %set, label %join
set:
  store i32 1, ptr %x
  br label %join
join:
  br i1 %c, label %use, label %wait
wait:
  br label %wait
use:
  %value = load i32, ptr %x
  ret i32 %value
}

; --- a callee returns a member of a copy, which matters only once it is printed
declare i32 @putchar(i32)

define i32 @first(ptr %pair) {
  %value = load i32, ptr %pair
  ret i32 %value
}

define void @ignored() {
  %pair = alloca { i32, i32 }
  %copy = alloca { i32, i32 }
  %second = getelementptr { i32, i32 }, ptr %pair, i32 0, i32 1
  store i32 1, ptr %second
  %whole = load { i32, i32 }, ptr %pair
  store { i32, i32 } %whole, ptr %copy
  %value = call i32 @first(ptr %copy)
  ret void
}

define void @printed() {
  %pair = alloca { i32, i32 }
  %copy = alloca { i32, i32 }
  %second = getelementptr { i32, i32 }, ptr %pair, i32 0, i32 1
  store i32 1, ptr %second
  %whole = load { i32, i32 }, ptr %pair
  store { i32, i32 } %whole, ptr %copy
  %value = call i32 @first(ptr %copy)
  call i32 @putchar(i32 %value) ; warning[uninitialized-load]: this argument comes from `%pair`
  ret void
}

; --- a case that cannot happen is reported, and stores nothing
declare i32 @putchar(i32)

define void @cases(i32 %a, i32 %b) {
  %x = alloca i32
  %bit = and i32 %a, 1
  switch i32 %bit, label %rest [i32 0, label %set i32 1, label %set]
set:
  store i32 1, ptr %x
  br label %join
rest:
  call i32 @putchar(i32 63)
  br label %join
join:
  %value = load i32, ptr %x
  call i32 @putchar(i32 %value)
  ret void
}

define void @row(i32 %a, i32 %b) {
  %x = alloca i32
  %less = icmp slt i32 %a, %b
  br i1 %less, label %set, label %next
next:
  %more = icmp sge i32 %a, %b
  br i1 %more, label %set, label %rest
set:
  store i32 1, ptr %x
  br label %join
rest:
  call i32 @putchar(i32 63)
  br label %join
join:
  %value = load i32, ptr %x
  call i32 @putchar(i32 %value)
  ret void
}

define void @unrelated(i32 %a, i32 %b) {
  %x = alloca i32
  %less = icmp slt i32 %a, 0
  br i1 %less, label %set, label %next
next:
  %more = icmp sge i32 %b, 0
  br i1 %more, label %set, label %rest
set:
  store i32 1, ptr %x
  br label %join
rest:
  call i32 @putchar(i32 63)
  br label %join
join:
  %value = load i32, ptr %x ; warning[uninitialized-load]: one of the paths
  call i32 @putchar(i32 %value)
  ret void
}

; --- a tagged value with no payload is passed member by member
declare void @show(i8, i64)

define void @nil(i8 %other) {
  %value = alloca { i8, i64 }
  store i8 0, ptr %value
  %tag = load i8, ptr %value
  %place = getelementptr { i8, i64 }, ptr %value, i32 0, i32 1
  %payload = load i64, ptr %place
  call void @show(i8 %tag, i64 %payload)
  ret void
}

define void @untagged(i8 %other) {
  %value = alloca { i8, i64 }
  store i8 0, ptr %value
  %place = getelementptr { i8, i64 }, ptr %value, i32 0, i32 1
  %payload = load i64, ptr %place ; warning[uninitialized-load]: a part of `%value`
  call void @show(i8 %other, i64 %payload)
  ret void
}

; --- a copy in a loop is meant for the later turns only if something writes to its source
define void @never(ptr %out, i64 %n) {
entry:
  %array = alloca [8 x i32]
  br label %loop
loop:
  %i = phi i64 [0, %entry], [%next, %loop]
  %place = getelementptr [8 x i32], ptr %array, i64 0, i64 0
  %value = load i32, ptr %place ; warning[uninitialized-load]: a part of `%array`
  store i32 %value, ptr %out
  %next = add i64 %i, 1
  %more = icmp slt i64 %next, %n
  br i1 %more, label %loop, label %done
done:
  ret void
}

define void @later(ptr %out, i64 %n) {
entry:
  %array = alloca [8 x i32]
  br label %loop
loop:
  %i = phi i64 [0, %entry], [%next, %loop]
  %place = getelementptr [8 x i32], ptr %array, i64 0, i64 0
  %value = load i32, ptr %place
  store i32 %value, ptr %out
  store i32 1, ptr %place
  %next = add i64 %i, 1
  %more = icmp slt i64 %next, %n
  br i1 %more, label %loop, label %done
done:
  ret void
}
