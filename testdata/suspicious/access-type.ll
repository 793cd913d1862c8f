; --- against a declaration
%Node = type { i32, ptr, i64 }
@total = global double 0.0
define void @declared(ptr %node, ptr %items, i64 %i) {
  %n = alloca double
  store i32 3, ptr %n ; warning[access-type]: this stores `i32`, but `%n` points to `double`
  %bits = load i64, ptr @total ; warning[access-type]: this loads `i64`, but `@total` points to `double`
  %key = getelementptr %Node, ptr %node, i32 0, i32 0
  %next = load ptr, ptr %key ; warning[access-type]: `%key` points to `i32`
  store { ptr } zeroinitializer, ptr %key ; warning[access-type]
  %item = getelementptr i64, ptr %items, i64 %i
  %old = load i32, ptr %item ; warning[access-type]: `%item` points to `i64`
  store i32 %old, ptr %item ; warning[access-type]
  ret void
}

; --- against what was written
@text = constant [12 x i8] c"hello world\00"
@number = constant [3 x i8] c"%d\00"
declare ptr @malloc(i64)
declare i32 @scanf(ptr, ...)
declare i32 @puts(ptr)
define double @get(ptr %box) {
  %value = load double, ptr %box ; warning[access-type]: is written as `i64`, and loaded as `double` here
  ret double %value
}
define i64 @written(i64 %n) {
  %box = call ptr @malloc(i64 8)
  store i64 %n, ptr %box
  call double @get(ptr %box)
  %wide = alloca i64
  call i32 (ptr, ...) @scanf(ptr @number, ptr %wide)
  %half = load i64, ptr %wide ; warning[access-type]: `%wide` is written as `i32`, and loaded as `i64`
  %twice = load ptr, ptr @text, align 1 ; warning[access-type]: written as `i8`, and loaded as `ptr`
  %string = alloca ptr
  store ptr @text, ptr %string
  call i32 @puts(ptr %string) ; warning[access-type]: reads a string from `%string`, which holds a pointer
  %code = load ptr, ptr @get ; warning[access-type]: from the code of `@get`
  ret i64 %half
}
define ptr @array(i64 %n, i64 %i) {
  %items = call ptr @malloc(i64 %n)
  %item = getelementptr i32, ptr %items, i64 %i
  store i32 1, ptr %item
  %first = load ptr, ptr %items ; warning[access-type]: is written as `i32`, and loaded as `ptr`
  ret ptr %first
}

; --- meant as written
%Variant = type { i8, i64 }
%Union = type { double }
define void @meant(ptr %variant, ptr %bytes, ptr %address, double %x) {
  %payload = getelementptr %Variant, ptr %variant, i32 0, i32 1
  store double %x, ptr %payload
  %field = getelementptr i8, ptr %bytes, i64 8
  store i32 1, ptr %field
  %room = alloca i64
  store float 1.0, ptr %room
  %same = load float, ptr %room
  %union = alloca %Union
  store double %x, ptr %union
  %bits = load i64, ptr %union
  %sign = lshr i64 %bits, 63
  %pair = alloca { i32, i32 }, align 8
  store { i32, i32 } { i32 1, i32 2 }, ptr %pair
  %register = load i64, ptr %pair
  %word = alloca i64
  store ptr %address, ptr %word
  %small = alloca i64
  store i64 7, ptr %small
  %low = load i32, ptr %small
  ret void
}

; --- a cast of a typed pointer says that another type is meant
; llvm: 14
define double @from_bits(i64 %bits) {
  %x = alloca double
  %view = bitcast double* %x to i64*
  store i64 %bits, i64* %view
  %value = load double, double* %x
  ret double %value
}

; --- C has casts of its own
define float @from_bits(i32 %bits) {
  %x = alloca i32
  store i32 %bits, ptr %x
  %value = load float, ptr %x
  ret float %value
}
!llvm.ident = !{!0}
!0 = !{!"clang version 22.1.0"}

; --- bits that are copied, a union in a register, and an address in a word
%Union = type { i64 }
declare ptr @malloc(i64)
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
define i64 @bits(double %x) {
  %from = alloca double
  %to = alloca i64
  store double %x, ptr %from
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr %from, i64 8, i1 false)
  %bits = load i64, ptr %to
  ret i64 %bits
}
define i64 @small_member() {
  %union = alloca %Union
  store i32 1, ptr %union
  %whole = getelementptr %Union, ptr %union, i32 0, i32 0
  %register = load i64, ptr %whole
  ret i64 %register
}
define i64 @closure() {
  %words = call ptr @malloc(i64 8)
  %word = ptrtoint ptr @small_member to i64
  store i64 %word, ptr %words
  %code = load ptr, ptr %words
  %result = call i64 %code()
  ret i64 %result
}

; --- the bits of a float, taken on purpose
define i32 @exponent(float %x) {
  %slot = alloca float
  store float %x, ptr %slot
  %bits = load i32, ptr %slot
  %high = lshr i32 %bits, 23
  ret i32 %high
}

define double @from_bits(i64 %bits) {
  %slot = alloca double
  store i64 %bits, ptr %slot
  %value = load double, ptr %slot
  ret double %value
}

; --- a store of another type that comes after the load
declare ptr @calloc(i64, i64)

define i1 @f(i64 %index) {
  %block = call ptr @calloc(i64 1, i64 8)
  %old = load ptr, ptr %block
  %place = getelementptr i32, ptr %block, i64 %index
  store i32 1, ptr %place
  %empty = icmp eq ptr %old, null
  ret i1 %empty
}

; --- one load too many of a pointer to a struct
%Vector = type { i32, ptr }

define ptr @f(ptr %vector) {
  %items = getelementptr %Vector, ptr %vector, i32 0, i32 1
  store ptr null, ptr %items
  %again = load ptr, ptr %vector ; warning[access-type]: `%Vector`, which starts with `i32`
  ret ptr %again
}

; --- the payload of a tagged value carries the bits of whichever type the module keeps there
%V = type { i8, i64 }
declare i32 @printf(ptr, ...)
@f = constant [3 x i8] c"%f\00"
define void @show(i8 %tag, i64 %bits) {
  %v = alloca %V
  %p = getelementptr %V, ptr %v, i32 0, i32 1
  store i64 %bits, ptr %p
  %is = icmp eq i8 %tag, 1
  br i1 %is, label %fl, label %end
fl:
  %d = load double, ptr %p
  call i32 (ptr, ...) @printf(ptr @f, double %d)
  br label %end
end:
  ret void
}
define void @box(ptr %v, double %d) {
  store i8 1, ptr %v
  %p = getelementptr %V, ptr %v, i32 0, i32 1
  store double %d, ptr %p
  ret void
}
define i32 @main() {
  %v = alloca %V
  call void @box(ptr %v, double 1.0)
  %t = load i8, ptr %v
  %p = getelementptr %V, ptr %v, i32 0, i32 1
  %b = load i64, ptr %p
  call void @show(i8 %t, i64 %b)
  ret i32 0
}
