; --- integer as a pointer
@p = global ptr 0 ; error[constant-type]: an integer cannot have the type `ptr`

; --- integer as a second operand
define void @f(float %x) {
  %y = fadd float %x, 1 ; error[constant-type]: an integer cannot have the type `float`
  ret void
}

; --- no echo of a wrong type that a constant shares
define void @f(i32 %x) {
  %y = add float %x, 1 ; error[value-type]
  ret void
}

; --- no echo from the place that holds it
@a = global [2 x i8] [i8 0, ptr 1] ; error[constant-type]: an integer cannot have the type `ptr`

; --- boolean
@b = global i8 true ; error[constant-type]: a boolean

; --- float
@mask = global i32 0xFF ; error[constant-type]: a floating-point literal

; --- string
@s = global ptr c"text" ; error[constant-type]: a string cannot have the type `ptr`

; --- null
@n = global i64 null ; error[constant-type]: `null` cannot

; --- none
@n = global ptr none ; error[constant-type]: `none` cannot

; --- undef label
define void @f() {
  %l = freeze label undef ; error[constant-type]: `undef` cannot have the type `label`
  ret void
}

; --- void operands, reported once
define void @f() {
  %v = add void poison, poison ; error[constant-type]: `poison` cannot have the type `void`
  ret void
}

; --- brackets
@a = global [2 x i8] { i8 1, i8 2 } ; error[constant-type]: a struct constant cannot

; --- brackets of a vector
@v = global <2 x i8> [i8 1, i8 2] ; error[constant-type]: an array constant cannot

; --- brackets of a struct
@s = global { i8 } <i8 1> ; error[constant-type]: a vector constant cannot

; --- empty array
@a = global [1 x i8] [] ; error[constant-type]: has 0 elements

; --- vector length
@v = global <2 x i8> <i8 1> ; error[constant-type]: has 1 element, but `<2 x i8>` has 2

; --- scalable list
define void @f() {
  %v = freeze <vscale x 1 x i8> <i8 1> ; error[constant-type]: a list of elements
  ret void
}

; --- elements, reported once
@a = global [3 x i32] [
  i32 1,
  i64 2, ; error[constant-type]: the element at index 1 must be `i32`, not `i64`
  i64 3
]

; --- members
%Pair = type { i8, i16 }
@p = global %Pair { i8 1 } ; error[constant-type]: has 1 member, but `%Pair` has 2

; --- a named struct is not its body
%Byte = type { i8 }
@p = global { %Byte } { { i8 } { i8 1 } } ; error[constant-type]: must be `%Byte`

; --- packing
@p = global <{ i8 }> { i8 1 } ; error[constant-type]: an unpacked struct constant

; --- splat of a scalar
@s = global i32 splat (i32 1) ; error[constant-type]: a `splat` cannot

; --- splat element
@s = global <2 x i32> splat (i8 1) ; error[constant-type]: the element must be `i32`

; --- expression
@e = global i32 ptrtoint (ptr @e to i64) ; error[constant-type]: gives `i64`, but is used as `i32`

; --- no_cfi
declare void @callback()
@p = global i64 no_cfi @callback ; error[constant-type]: gives `ptr`

; --- dso_local_equivalent
@data = global i8 0
@p = global ptr dso_local_equivalent @data ; error[constant-type]: needs a function

; --- ptrauth
@p = global ptr ptrauth (ptr addrspace(1) null, i32 0) ; error[constant-type]: gives `ptr addrspace(1)`

; --- all that fits
declare void @callback()
@scalars = global { i1, i1, ptr, double } { i1 true, i1 0, ptr null, double undef }
@nested = global <{ [0 x i8], {}, <2 x i8> }> <{ [0 x i8] [], {} {}, <2 x i8> splat (i8 1) }>
@wrapped = global [2 x ptr] [ptr no_cfi @callback, ptr dso_local_equivalent @callback]

; --- a later function in another address space
@entry = global ptr addrspace(1) dso_local_equivalent @run ; error[constant-type]: only in address space 0
declare void @run() addrspace(1)

; --- an earlier one
declare void @run() addrspace(1)
@entry = global ptr addrspace(1) dso_local_equivalent @run
