; --- pointer arithmetic
define void @f(ptr %p) {
  %q = sub ptr %p, %p ; error[operand-type]: must be an integer or a vector of integers, not `ptr`
  ret void
}

; --- integers for a float operation
define void @f(<2 x i32> %v) {
  %w = fneg <2 x i32> %v ; error[operand-type]: must be a float or a vector of floats
  ret void
}

; --- two types in a constant
@sum = global i32 add (i32 1, i64 1) ; error[operand-type]: must be `i32`, not `i64`

; --- select condition
define void @f(i8 %c) {
  %v = select i8 %c, i32 1, i32 2 ; error[operand-type]: the condition of `select` must be `i1`
  ret void
}

; --- select choices
define void @f(i1 %c) {
  %v = select i1 %c, i32 1, i64 2 ; error[operand-type]: must be `i32`, not `i64`
  ret void
}

; --- select lanes
define void @f(<2 x i1> %c, <4 x i8> %v) {
  %w = select <2 x i1> %c, <4 x i8> %v, <4 x i8> %v ; error[operand-type]: vectors of its own length
  ret void
}

; --- branch condition
define void @f(i32 %c) {
  br i32 %c, label %next, label %next ; error[operand-type]: the condition of `br` must be `i1`, not `i32`
next:
  ret void
}

; --- load address
define void @f(i64 %address) {
  %v = load i8, i64 %address ; error[operand-type]: the address of `load` must be a pointer
  ret void
}

; --- store the wrong way round
define void @f(ptr %p) {
  store ptr %p, i32 1 ; error[operand-type]: the address of `store` must be a pointer
  ret void
}

; --- alloca count
define void @f() {
  %p = alloca i8, float 4.0 ; error[operand-type]: the count of `alloca`
  ret void
}

; --- vectors
define void @f(i1 %c, <2 x i1> %lanes, <2 x i8> %v, <2 x half> %h) {
  %sum = add <2 x i8> %v, %v
  %rest = frem <2 x half> %h, %h
  %whole = select i1 %c, <2 x i8> %v, <2 x i8> %sum
  %each = select <2 x i1> %lanes, <2 x i8> %v, <2 x i8> %sum
  %p = alloca i8, i1 %c
  ret void
}

; --- a comma may follow the count of an alloca, and an alignment may have several address spaces
define void @buffers() {
  %a = alloca i8, i32 4,
  %b = alloca i8, align 1, addrspace(0), addrspace(0)
  ret void
}

; --- without an alignment, there is only one
define void @buffer() {
  %a = alloca i8, addrspace(0), addrspace(0) ; error[syntax]: addrspace
  ret void
}
