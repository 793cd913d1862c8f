; --- each kind of object
@pair = global { i32, i32 } zeroinitializer

declare ptr @malloc(i64)

define void @accesses(ptr byval(i32) %copy) {
  %small = alloca i32
  %four = alloca i32, i32 4
  %index = alloca i32
  store i64 1, ptr %small ; warning[out-of-bounds]: writes 8 bytes at offset 0 of `%small`, which has 4 bytes
  store i32 4, ptr %index
  %narrow = load i32, ptr %index
  %wide = sext i32 %narrow to i64
  %end = getelementptr i32, ptr %four, i64 %wide
  %last = getelementptr i32, ptr %end, i8 -1
  store i32 1, ptr %end ; warning[out-of-bounds]: offset 16
  store i32 1, ptr %last
  load i32, ptr getelementptr (i32, ptr @pair, i64 -1) ; warning[out-of-bounds]: offset -4
  load i64, ptr %copy ; warning[out-of-bounds]: `%copy`
  %heap = call ptr @malloc(i64 4)
  store ptr null, ptr %heap ; warning[out-of-bounds]: `%heap`
  call void @llvm.memset.p0.i64(ptr @pair, i8 0, i64 9, i1 false) ; warning[out-of-bounds]: 9 bytes
  ret void
}

; --- typed pointers
; llvm: 14
define void @cast() {
  %small = alloca i16, align 4
  %wide = bitcast i16* %small to i32*
  store i32 1, i32* %wide ; warning[out-of-bounds]
  ret void
}

; --- the data layout decides
target datalayout = "p:32:32"

define void @fits(ptr %p) {
  %word = alloca i32
  %cell = alloca [1 x i32]
  store ptr %p, ptr %word
  store ptr %p, ptr %cell
  ret void
}

; --- sizes that the module does not fix
@declared = external global [1 x i32]
@replaceable = weak global i32 0
@marker = global [0 x i32] zeroinitializer
@entry = global i32 0, section "table"

define void @accesses(i32 %n) {
  %sized = alloca i32, i32 %n
  store <4 x i32> zeroinitializer, ptr %sized, align 4
  load i64, ptr @declared, align 4
  load i64, ptr @replaceable, align 4
  load i64, ptr @marker, align 4
  load i64, ptr @entry, align 4
  ret void
}

; --- a vectorized loop for lengths that never occur
@three = global [3 x i32] zeroinitializer

define void @fill(i32 %n) local_unnamed_addr {
entry:
  load i8, ptr getelementptr (i8, ptr @three, i64 12) ; warning[out-of-bounds]
  %many = icmp ugt i32 %n, 3
  br i1 %many, label %vector, label %done
vector:
  store <4 x i32> zeroinitializer, ptr @three, align 4
  ret void
done:
  ret void
}

; --- a wrong pointee is an error
; llvm: 14
define void @wide() {
  %small = alloca i32
  store i64 1, i32* %small ; error[pointee-type]
  ret void
}

; --- a compiler that names itself has not optimized anything
define void @pick(i1 %wide) {
entry:
  %slot = alloca i32, align 8
  br i1 %wide, label %fill, label %done
fill:
  store i64 1, ptr %slot ; warning[out-of-bounds]
  br label %done
done:
  ret void
}

!llvm.ident = !{!0}
!0 = !{!"tiny compiler 0.1"}

; --- attributes that the optimizer infers
define void @pick(i1 %wide) nofree nosync {
entry:
  %slot = alloca i32, align 8
  br i1 %wide, label %fill, label %done
fill:
  store i64 1, ptr %slot
  br label %done
done:
  ret void
}

!llvm.ident = !{!0}
!0 = !{!"tiny compiler 0.1"}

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

define void @caller(i1 %c) {
  %small = alloca i32
  %wide = alloca i64
  call void @set(ptr %small, i1 %c) ; warning[out-of-bounds]: this call of `@set` writes 8 bytes at offset 0 of `%small`
  call void @set(ptr %wide, i1 %c)
  call void @set_second(ptr %wide) ; warning[out-of-bounds]: at offset 8
  call void @set_unless(ptr %small, i1 %c)
  call void @replaceable(ptr %small)
  ret void
}

define void @set_second(ptr %p) {
  %second = getelementptr i64, ptr %p, i64 1
  call void @set(ptr %second, i1 true)
  ret void
}

define weak void @replaceable(ptr %p) {
  store i64 0, ptr %p
  ret void
}

; --- counted loops
declare ptr @malloc(i64)
define void @few_turns() {
entry:
  %items = alloca [4 x i32]
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %more = icmp sle i64 %i, 4
  br i1 %more, label %body, label %done
body:
  %place = getelementptr i32, ptr %items, i64 %i
  store i32 0, ptr %place ; warning[out-of-bounds]: at offset 16
  %next = add i64 %i, 1
  br label %test
done:
  ret void
}
define void @many_turns() {
entry:
  %items = alloca [1000 x i32]
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %more = icmp sle i64 %i, 1000
  br i1 %more, label %body, label %done
body:
  %place = getelementptr i32, ptr %items, i64 %i
  store i32 0, ptr %place ; warning[out-of-bounds]: at offset 4000
  %next = add i64 %i, 1
  br label %test
done:
  ret void
}
define void @one_too_many(i64 %n) {
entry:
  %bytes = mul i64 %n, 4
  %items = call ptr @malloc(i64 %bytes)
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %more = icmp sle i64 %i, %n
  br i1 %more, label %body, label %done
body:
  %place = getelementptr i32, ptr %items, i64 %i
  store i32 0, ptr %place ; warning[out-of-bounds]: at offset 4 × n of `%items`, which has 4 × n bytes
  %next = add i64 %i, 1
  br label %test
done:
  ret void
}
define void @count_for_bytes(i64 %n) {
entry:
  %items = call ptr @malloc(i64 %n)
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %more = icmp slt i64 %i, %n
  br i1 %more, label %body, label %done
body:
  %place = getelementptr i32, ptr %items, i64 %i
  store i32 0, ptr %place ; warning[out-of-bounds]: which has n bytes
  %next = add i64 %i, 1
  br label %test
done:
  ret void
}
define void @fits(i64 %n) {
entry:
  %bytes = mul i64 %n, 4
  %items = call ptr @malloc(i64 %bytes)
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %more = icmp slt i64 %i, %n
  br i1 %more, label %body, label %done
body:
  %place = getelementptr i32, ptr %items, i64 %i
  store i32 0, ptr %place
  %next = add i64 %i, 1
  br label %test
done:
  ret void
}
define void @guarded(ptr %flag) {
entry:
  %items = alloca [1000 x i32]
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %latch ]
  %more = icmp sle i64 %i, 1000
  br i1 %more, label %body, label %done
body:
  %wanted = load volatile i1, ptr %flag
  br i1 %wanted, label %write, label %latch
write:
  %place = getelementptr i32, ptr %items, i64 %i
  store i32 0, ptr %place
  br label %latch
latch:
  %next = add i64 %i, 1
  br label %test
done:
  ret void
}

; --- the sizes of allocations
declare ptr @malloc(i64)
declare ptr @collect(i64) allocsize(0)
define ptr @allocate(i64 %size) {
  %memory = call ptr @malloc(i64 %size)
  ret ptr %memory
}
define void @sizes() {
  %wrapped = call ptr @allocate(i64 ptrtoint (ptr getelementptr (i32, ptr null, i32 1) to i64))
  store i64 0, ptr %wrapped ; warning[out-of-bounds]: which has 4 bytes
  %collected = call ptr @collect(i64 2)
  store i32 0, ptr %collected ; warning[out-of-bounds]: which has 2 bytes
  ret void
}

; --- the C library
target triple = "x86_64-pc-linux-gnu"
@text = constant [6 x i8] c"hello\00"
declare ptr @malloc(i64)
declare i64 @strlen(ptr)
declare ptr @strcpy(ptr, ptr)
declare ptr @strcat(ptr, ptr)
define void @strings(ptr %given, ...) {
  %buffer = alloca [8 x i8]
  call ptr @strcpy(ptr %buffer, ptr @text)
  call ptr @strcat(ptr %buffer, ptr @text) ; warning[out-of-bounds]: writes 11 bytes
  %length = call i64 @strlen(ptr %given)
  %short = call ptr @malloc(i64 %length)
  call ptr @strcpy(ptr %short, ptr %given) ; warning[out-of-bounds]: writes n + 1 bytes
  %size = add i64 %length, 1
  %copy = call ptr @malloc(i64 %size)
  call ptr @strcpy(ptr %copy, ptr %given)
  %list = alloca ptr
  call void @llvm.va_start.p0(ptr %list) ; warning[out-of-bounds]: writes 24 bytes
  ret void
}

; --- on one of two paths, whatever its label
@one = constant i8 1
@four = constant i32 4
define i32 @either(i1 %c) {
entry:
  br i1 %c, label %spawn.thread, label %join
spawn.thread:
  br label %join
join:
  %table = phi ptr [ @four, %entry ], [ @one, %spawn.thread ]
  %value = load i32, ptr %table, align 1 ; warning[out-of-bounds]: of `@one`
  ret i32 %value
}

; --- two strings that are joined
declare ptr @malloc(i64)
declare i64 @strlen(ptr)
declare ptr @strcpy(ptr, ptr)
declare ptr @strcat(ptr, ptr)
define ptr @join(ptr %left, ptr %right) {
  %first = call i64 @strlen(ptr %left)
  %second = call i64 @strlen(ptr %right)
  %length = add i64 %second, %first
  %size = add i64 %length, 1
  %fits = call ptr @malloc(i64 %size)
  call ptr @strcpy(ptr %fits, ptr %left)
  call ptr @strcat(ptr %fits, ptr %right)
  %short = call ptr @malloc(i64 %length)
  call ptr @strcpy(ptr %short, ptr %left)
  call ptr @strcat(ptr %short, ptr %right) ; warning[out-of-bounds]: writes n + 1 bytes at offset 0 of `%short`, which has n bytes
  ret ptr %short
}

; --- an index that grows faster than the object, but not for long
declare ptr @malloc(i64)
define void @f(i64 %any) {
  %n = and i64 %any, 7
  %size = add i64 %n, 100
  %bytes = call ptr @malloc(i64 %size)
  %inside = getelementptr i16, ptr %bytes, i64 %n
  store i16 0, ptr %inside
  %outside = getelementptr [16 x i8], ptr %bytes, i64 %n
  store i8 0, ptr %outside ; warning[out-of-bounds]
  ret void
}

; --- conversions that print less than they are given
declare i32 @sprintf(ptr, ptr, ...)
@padded = constant [7 x i8] c"%-3.2s\00"
@counted = constant [5 x i8] c"ab%n\00"
@long = constant [12 x i8] c"hello world\00"

define void @precision() {
  %buffer = alloca [4 x i8]
  %n = alloca i32
  %exact = alloca [3 x i8]
  call i32 (ptr, ptr, ...) @sprintf(ptr %buffer, ptr @padded, ptr @long)
  call i32 (ptr, ptr, ...) @sprintf(ptr %exact, ptr @counted, ptr %n)
  ret void
}

; --- what the C library is told, and what it writes
@word = constant [5 x i8] c"%20s\00"
@short = constant [4 x i8] c"%7s\00"
@number = constant [3 x i8] c"%d\00"
declare ptr @fgets(ptr, i32, ptr)
declare i32 @scanf(ptr, ...)
declare i32 @sprintf(ptr, ptr, ...)
declare i64 @read(i32, ptr, i64)
declare i64 @write(i32, ptr, i64)

define void @f(ptr %file) {
  %line = alloca [8 x i8]
  call ptr @fgets(ptr %line, i32 8, ptr %file)
  call ptr @fgets(ptr %line, i32 80, ptr %file) ; warning[out-of-bounds]: may write 80 bytes to `%line`, which has 8
  call i32 (ptr, ...) @scanf(ptr @short, ptr %line)
  call i32 (ptr, ...) @scanf(ptr @word, ptr %line) ; warning[out-of-bounds]: may write 21 bytes
  call i64 @read(i32 0, ptr %line, i64 9) ; warning[out-of-bounds]: may write 9 bytes
  call i64 @write(i32 1, ptr %line, i64 9) ; warning[out-of-bounds]: reads 9 bytes
  call i32 (ptr, ptr, ...) @sprintf(ptr %line, ptr @number, i32 1234567)
  call i32 (ptr, ptr, ...) @sprintf(ptr %line, ptr @number, i32 12345678) ; warning[out-of-bounds]: writes 9 bytes
  ret void
}

; --- a runtime's own read
declare void @read(i32, ptr, i64, i1) ; warning[library-declaration]

define void @f() {
  %x = alloca i32
  call void @read(i32 0, ptr %x, i64 32, i1 true)
  ret void
}

; --- loops over a product, over one element, and with a pointer
declare ptr @malloc(i64)

define void @product(i64 %rows, i64 %columns) {
entry:
  %count = mul nsw i64 %rows, %columns
  %bytes = mul nsw i64 %columns, %rows
  %cells = call ptr @malloc(i64 %bytes)
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %more = icmp slt i64 %i, %count
  br i1 %more, label %body, label %done
body:
  %cell = getelementptr i64, ptr %cells, i64 %i
  store i64 0, ptr %cell ; warning[out-of-bounds]: which has n bytes
  %next = add nsw i64 %i, 1
  br label %test
done:
  ret void
}

define void @single(i64 %rows, i64 %columns) {
entry:
  %count = mul nsw i64 %rows, %columns
  %bytes = mul nsw i64 %columns, %rows
  %cells = call ptr @malloc(i64 8)
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %more = icmp slt i64 %i, %count
  br i1 %more, label %body, label %done
body:
  %cell = getelementptr i64, ptr %cells, i64 %i
  store i64 0, ptr %cell ; warning[out-of-bounds]: one element after another
  %next = add nsw i64 %i, 1
  br label %test
done:
  ret void
}

define void @room_for_many(i64 %rows, i64 %columns) {
entry:
  %count = mul nsw i64 %rows, %columns
  %bytes = mul nsw i64 %columns, %rows
  %cells = call ptr @malloc(i64 800)
  br label %test
test:
  %i = phi i64 [ 0, %entry ], [ %next, %body ]
  %more = icmp slt i64 %i, %count
  br i1 %more, label %body, label %done
body:
  %cell = getelementptr i64, ptr %cells, i64 %i
  store i64 0, ptr %cell
  %next = add nsw i64 %i, 1
  br label %test
done:
  ret void
}

define void @pointer() {
entry:
  %cells = alloca [100 x i32]
  %end = getelementptr i32, ptr %cells, i64 100
  br label %test
test:
  %cell = phi ptr [ %cells, %entry ], [ %next, %body ]
  %more = icmp ule ptr %cell, %end
  br i1 %more, label %body, label %done
body:
  store i32 0, ptr %cell ; warning[out-of-bounds]: at offset 400
  %next = getelementptr i32, ptr %cell, i64 1
  br label %test
done:
  ret void
}

; --- every allocation that a global is set to
@state = internal global ptr null
@shared = global ptr null
declare ptr @malloc(i64)

define void @use() {
  %state = load ptr, ptr @state
  store i64 0, ptr %state
  %second = getelementptr i64, ptr %state, i64 1
  store i64 0, ptr %second ; warning[out-of-bounds]: at offset 8 of `%new`, which has 8 bytes
  %shared = load ptr, ptr @shared
  %other = getelementptr i64, ptr %shared, i64 1
  store i64 0, ptr %other
  ret void
}

define void @start() {
  %new = call ptr @malloc(i64 8)
  store ptr %new, ptr @state
  store ptr %new, ptr @shared
  ret void
}

; --- what is read from outside gets no second warning where it is used
declare i32 @putchar(i32)

define void @f() {
  %items = alloca [2 x i32]
  store [2 x i32] [i32 1, i32 2], ptr %items
  %third = getelementptr [2 x i32], ptr %items, i64 0, i64 2
  %value = load i32, ptr %third ; warning[out-of-bounds]
  call i32 @putchar(i32 %value)
  ret void
}

; --- a small allocation with room for several elements
declare ptr @malloc(i64)

define ptr @colour(i32 %channels) {
entry:
  %bytes = call ptr @malloc(i64 3)
  br label %test
test:
  %i = phi i32 [ 0, %entry ], [ %next, %body ]
  %more = icmp slt i32 %i, %channels
  br i1 %more, label %body, label %done
body:
  %byte = getelementptr i8, ptr %bytes, i32 %i
  store i8 0, ptr %byte
  %next = add nsw i32 %i, 1
  br label %test
done:
  ret ptr %bytes
}
