; --- the result
declare void @f() ; warning[declaration-mismatch]: `@f` returns `void` here, but its definition returns `i32`
define void @use(ptr %p) {
  call void @f()
  ret void
}
; +++
define i32 @f() {
  ret i32 0
}

; --- a parameter
declare void @f(i32) ; warning[declaration-mismatch]: takes `i32` as parameter 1 here, but its definition takes `i64`
define void @use(ptr %p) {
  call void @f(i32 1)
  ret void
}
; +++
define void @f(i64 %n) {
  ret void
}

; --- the number of parameters
define void @f(i32 %a, i32 %b) {
  ret void
}
; +++
declare void @f(i32) ; warning[declaration-mismatch]: has 1 parameter here, but its definition has 2
define void @use(ptr %p) {
  call void @f(i32 1)
  ret void
}

; --- variadic
declare void @f(ptr) ; warning[declaration-mismatch]: is not variadic here, but its definition is
define void @use(ptr %p) {
  call void @f(ptr %p)
  ret void
}
; +++
define void @f(ptr %p, ...) {
  ret void
}

; --- the convention
declare void @f() ; warning[declaration-mismatch]: uses `ccc` here, but its definition uses `fastcc`
define void @use(ptr %p) {
  call void @f()
  ret void
}
; +++
define fastcc void @f() {
  ret void
}

; --- byval
declare void @f(ptr) ; warning[declaration-mismatch]: lacks `byval` of 24 bytes on parameter 1
define void @use(ptr %p) {
  call void @f(ptr %p)
  ret void
}
; +++
define void @f(ptr byval([3 x i64]) %p) {
  ret void
}

; --- an extension that the callee relies on
declare void @f(i8) ; warning[declaration-mismatch]
define void @use(ptr %p) {
  call void @f(i8 1)
  ret void
}
; +++
define void @f(i8 signext %c) {
  ret void
}

; --- an extension that the caller relies on
declare zeroext i1 @f() ; warning[declaration-mismatch]
define void @use(ptr %p) {
  %r = call zeroext i1 @f()
  ret void
}
; +++
define i1 @f() {
  ret i1 true
}

; --- through an alias
declare void @f() ; warning[declaration-mismatch]
define void @use(ptr %p) {
  call void @f()
  ret void
}
; +++
@f = alias void (i32), ptr @g
define void @g(i32 %n) {
  ret void
}

; --- a weak definition that is replaced
define weak void @f() { ; warning[declaration-mismatch]: the definition that replaces it has 1
  ret void
}

define void @use(ptr %p) {
  call void @f()
  ret void
}
; +++
define void @f(i32 %n) {
  ret void
}

; --- a variable that is called
declare void @f() ; warning[declaration-mismatch]: is a function here, but its definition is a variable
define void @use(ptr %p) {
  call void @f()
  ret void
}
; +++
@f = global ptr null

; --- a function that is loaded
@f = external global ptr ; warning[declaration-mismatch]: is a variable here
define void @use(ptr %p) {
  %r = load ptr, ptr @f
  ret void
}
; +++
define void @f() {
  ret void
}

; --- the size
@v = external global i64 ; warning[declaration-mismatch]: is `i64` (8 bytes) here, but its definition is `i32` (4 bytes)
define void @use(ptr %p) {
  store i64 0, ptr @v
  ret void
}
; +++
@v = global i32 0

; --- an array taken for a pointer
@v = external global ptr ; warning[declaration-mismatch]: is `ptr` here, but its definition is `[16 x i8]`
define void @use(ptr %p) {
  %r = load ptr, ptr @v
  ret void
}
; +++
@v = global [16 x i8] zeroinitializer

; --- thread_local
@v = external global i32 ; warning[declaration-mismatch]: is not `thread_local` here
define void @use(ptr %p) {
  %r = load i32, ptr @v
  ret void
}
; +++
@v = thread_local global i32 0

; --- the address space
@v = external global i32 ; warning[declaration-mismatch]: is in address space 0 here
define void @use(ptr %p) {
  %r = load i32, ptr @v
  ret void
}
; +++
@v = addrspace(1) global i32 0

; --- a write to a constant
@v = external global [2 x i32] ; warning[declaration-mismatch]: is written to here, but its definition is `constant`
define void @use(ptr %p) {
  store i32 1, ptr getelementptr (i8, ptr @v, i64 4)
  ret void
}
; +++
@v = constant [2 x i32] zeroinitializer

; --- a constant that changes
@v = external constant i32 ; warning[declaration-mismatch]: is `constant` here
define void @use(ptr %p) {
  %r = load i32, ptr @v
  ret void
}
; +++
@v = global i32 0
define void @set() {
  store i32 1, ptr @v
  ret void
}

; --- what compilers write on purpose
%Mine = type { i32, ptr }
@open = external global [0 x i32]
@address = external global i8
@type_info = external global ptr
@set_at_start = external constant i32
@only_read = external global i32
@table = constant [4 x ptr] [ptr @open, ptr @address, ptr @type_info, ptr @in_table]
declare void @in_table()
declare void @unused(i32)
declare i32 @unprototyped(...)
declare void @renamed(%Mine, i8 zeroext)
define void @use() {
  %a = call i32 (...) @unprototyped(i32 1)
  call void @renamed(%Mine zeroinitializer, i8 zeroext 0)
  %b = load i32, ptr @set_at_start
  %c = load i32, ptr @only_read
  ret void
}
; +++
%Theirs = type { i32, ptr }
@open = global [9 x i32] zeroinitializer
@address = global {} zeroinitializer
@type_info = constant { ptr, ptr } zeroinitializer
@set_at_start = global i32 0
@only_read = constant { i32, i32 } zeroinitializer
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 0, ptr @unused, ptr null }]
define void @unused() {
  store i32 1, ptr @set_at_start
  ret void
}
define i32 @in_table(ptr %this) {
  ret i32 0
}
define i32 @unprototyped(i32 %n) {
  ret i32 0
}
define void @renamed(%Theirs %value, i8 %c) {
  ret void
}

; --- the parts of an appending array add up
@a = appending global [1 x i32] [i32 1]
; +++
@a = appending global [1 x i32] [i32 2]
; +++
@a = external global [2 x i32]
@table = global ptr @a
; +++
@a = external global [3 x i32] ; warning[declaration-mismatch]: its definition is `[2 x i32]` (8 bytes)
@longer = global ptr @a

; --- the largest comdat wins
$g = comdat largest
@g = global i32 1, comdat
; +++
$g = comdat largest
@g = global i64 2, comdat
; +++
@g = external global i64
define i64 @read() {
  %v = load i64, ptr @g
  ret i64 %v
}

; --- a weak definition wins over an earlier linkonce one
define linkonce i32 @f() {
  ret i32 1
}
; +++
define weak i64 @f() {
  ret i64 2
}
; +++
declare i32 @f() ; warning[declaration-mismatch]: returns `i32` here, but its definition returns `i64`
define i32 @main() {
  %v = call i32 @f()
  ret i32 %v
}

; --- an external definition gives way with its comdat
$g = comdat any
@g = global i32 1, comdat
; +++
$g = comdat any
@g = global i64 2, comdat ; warning[declaration-mismatch]: the definition that replaces it is `i32`
@user = global ptr @g
