define ptr @element(i64 %n) {
  %array = alloca [4 x i32]
  %element = getelementptr i32, ptr %array, i64 %n
  ret ptr %element ; warning[returned-stack-address]: the address of `%array`
}

define ptr @copy(ptr byval(i32) %own) {
  ret ptr %own ; warning[returned-stack-address]: `%own`
}

define { ptr, i64 } @slice() {
  %bytes = alloca [4 x i8]
  %start = insertvalue { ptr, i64 } poison, ptr %bytes, 0
  %slice = insertvalue { ptr, i64 } %start, i64 4, 1
  ret { ptr, i64 } %slice ; warning[returned-stack-address]: `%bytes`
}

define ptr @one_of_two_returns(i1 %c) {
entry:
  %result = alloca ptr
  %local = alloca i32
  br i1 %c, label %early, label %late
early:
  store ptr null, ptr %result
  br label %return
late:
  store ptr %local, ptr %result
  br label %return
return:
  %value = load ptr, ptr %result
  ret ptr %value ; warning[returned-stack-address]: `%local`
}

define ptr @merged(i1 %c) {
entry:
  %local = alloca i32
  br i1 %c, label %late, label %return
late:
  br label %return
return:
  %value = phi ptr [ null, %entry ], [ %local, %late ]
  ret ptr %value ; warning[returned-stack-address]: `%local`
}

define ptr @replaced(ptr %heap) {
  %result = alloca ptr
  %local = alloca i32
  store ptr %local, ptr %result
  store ptr %heap, ptr %result
  %value = load ptr, ptr %result
  ret ptr %value
}

define i64 @depth() {
  %local = alloca i8
  %number = ptrtoint ptr %local to i64
  ret i64 %number
}

; --- left behind in memory
@kept = global ptr null
declare ptr @malloc(i64)
define void @in_a_global() {
  %local = alloca i32
  store ptr %local, ptr @kept ; warning[returned-stack-address]: leaves `@kept` with the address of `%local`
  ret void
}
define ptr @in_the_heap() {
  %local = alloca i32
  %cell = call ptr @malloc(i64 8)
  store ptr %local, ptr %cell ; warning[returned-stack-address]: the memory at `%cell`
  ret ptr %cell
}
define void @taken_back() {
  %local = alloca i32
  %old = load ptr, ptr @kept
  store ptr %local, ptr @kept
  store ptr %old, ptr @kept
  ret void
}

; --- a small buffer that is copied before it is returned
declare ptr @strdup(ptr)
define ptr @text(ptr %large, i1 %is_small) {
entry:
  %buffer = alloca [8 x i8]
  store i8 0, ptr %buffer
  %text = select i1 %is_small, ptr %buffer, ptr %large
  br i1 %is_small, label %copy, label %done
copy:
  %copied = call ptr @strdup(ptr %buffer)
  br label %done
done:
  %result = phi ptr [ %text, %entry ], [ %copied, %copy ]
  ret ptr %result
}

; --- a second `select` rules the slot out
define ptr @selected(i1 %c, ptr %given) {
  %buffer = alloca [8 x i8]
  %p = select i1 %c, ptr %buffer, ptr %given
  %q = select i1 %c, ptr null, ptr %p
  ret ptr %q
}

; --- a global that is only read while the slot lives
@current = global ptr null

define i32 @read() {
  %pointer = load ptr, ptr @current
  %value = load i32, ptr %pointer
  ret i32 %value
}

define i32 @lend() {
  %x = alloca i32
  store i32 1, ptr %x
  store ptr %x, ptr @current
  %value = call i32 @read()
  ret i32 %value
}

define i32 @main() {
  %value = call i32 @lend()
  ret i32 %value
}

; --- and one that is read afterwards
@current = global ptr null

define i32 @read() {
  %pointer = load ptr, ptr @current
  %value = load i32, ptr %pointer
  ret i32 %value
}

define i32 @lend() {
  %x = alloca i32
  store i32 1, ptr %x
  store ptr %x, ptr @current ; warning[returned-stack-address]: leaves `@current`
  %value = call i32 @read()
  ret i32 %value
}

define i32 @main() {
  %value = call i32 @lend()
  call i32 @read()
  ret i32 %value
}

; --- in the caller's memory, behind a branch and before a store of a number
define void @kept(ptr %holder, ptr %count, i1 %c) {
entry:
  %items = alloca [4 x i32]
  br i1 %c, label %grow, label %done
grow:
  store ptr %items, ptr %holder ; warning[returned-stack-address]: the address of `%items`
  br label %done
done:
  store i32 1, ptr %count
  ret void
}

define void @perhaps_cleared(ptr %holder, ptr %same) {
  %items = alloca [4 x i32]
  store ptr %items, ptr %holder
  store ptr null, ptr %same
  ret void
}
