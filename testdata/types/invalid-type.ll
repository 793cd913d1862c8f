; --- no bits, reported once
define void @f() {
  %a = add i0 0, 0 ; error[invalid-type]: 1 to 8388608 bits
  %b = add i0 %a, 1.0
  ret void
}

; --- too many bits
%Wide = type { i8388609 } ; error[invalid-type]: 1 to 8388608 bits

; --- empty vector
@v = global <0 x i8> <> ; error[invalid-type]: at least one element

; --- long vector
%V = type <4294967296 x i8> ; error[invalid-type]: fewer than 2^32

; --- long array
%A = type [18446744073709551616 x i8] ; error[invalid-type]: fewer than 2^64

; --- vector of structs
%V = type <2 x { i8 }> ; error[invalid-type]: a vector cannot hold `{ i8 }`

; --- array of functions
%A = type [2 x void ()] ; error[invalid-type]: an array cannot hold `void ()`

; --- token in a literal struct
%A = type [1 x { token }] ; error[invalid-type]: a struct cannot hold `token`

; --- void in a named struct, and no echo at its uses
%S = type { i8, void } ; error[invalid-type]: a struct cannot hold `void`
@s = global %S { i8 0, i8 0 }
define void @f() {
  %s = alloca %S
  ret void
}

; --- pointer to void
declare void @release(void*) ; error[invalid-type]: no pointer to `void`

; --- a name for void
%V = type void ; error[invalid-type]: cannot be given a name

; --- label as a result
%F = type label () ; error[invalid-type]: cannot return `label`

; --- void as a parameter
%F = type i32 (void) ; error[invalid-type]: cannot have the type `void`

; --- label as a parameter
%F = type void (label) ; error[invalid-type]: cannot have the type `label`

; --- opaque parameter
%Handle = type opaque
%F = type void (%Handle) ; error[invalid-type]: the opaque type `%Handle`

; --- scalable array
; llvm: 16
%A = type [2 x <vscale x 2 x i32>] ; error[invalid-type]: an array cannot hold

; --- older parameters
; llvm: 19
%Handle = type opaque
%F = type void (%Handle, label)

; --- the limits
%Limits = type { i1, i8388608, <4294967295 x i8>, [18446744073709551615 x i8], [0 x i8], x86_amx }
%Scalable = type [2 x <vscale x 2 x i32>]
%F = type token (metadata)

; --- a number of a type that is far too wide
@wide = global i99999999999999999999 5000000000 ; error[invalid-type]: bits
