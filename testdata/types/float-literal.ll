; --- inexact
define void @f(float %price) {
  %reduced = fmul float %price, 0.9 ; error[float-literal]: no exact `float` form
  ret void
}

; --- too large
@h = global half 65536.0 ; error[float-literal]: too large for `half`

; --- too small
@f = global float 0x3690000000000000 ; error[float-literal]: too close to zero

; --- the bits of a float
@one = global float 0x3F800000 ; error[float-literal]: the 64 bits of the `double`

; --- a digit too many
@one = global float 0x13FF0000000000001 ; error[float-literal]: more than the 64 bits

; --- a payload that is lost
@nan = global float 0x7FF8000000000001 ; error[float-literal]: the payload of this NaN

; --- decimal for a wide type
@one = global x86_fp80 1.0 ; error[float-literal]: a literal for `double`, but its type is `x86_fp80`

; --- another letter
@one = global half 0xR3F80 ; error[float-literal]: a literal for `bfloat`

; --- overlong half
@one = global half 0xH13C00 ; error[float-literal]: more than the 16 bits

; --- overlong half, earlier
; llvm: 19
@one = global half 0xH13C00

; --- exact values
@floats = global [5 x float] [float -0.0, float 1.5e3, float 0x36A0000000000000, float 0x7FF0000020000000, float 1.0e999]
@halves = global [3 x half] [half 65504.0, half 0xH3C00, half 0x7FF0040000000000]
@others = global { double, bfloat, fp128 } { double 0.1, bfloat 0xR3F80, fp128 0xL00000000000000003FFF000000000000 }

; --- the forms of 23
; llvm: 23
@rounded = global { float, x86_fp80, half } { float 0.1, x86_fp80 0.1, half 0xR3F80 }
@written = global [4 x float] [float f0x3DCCCCCD, float -0x1.8p+3, float -inf, float +snan(0x1)]

; --- the forms of 23, in 22
@bits = global float f0x3DCCCCCD ; error[float-literal]: does not yet have literals that start with `f0x`
@fraction = global double 0x1.8p3 ; error[float-literal]: does not yet have hexadecimal fractions
@word = global half -inf ; error[float-literal]: does not yet have words

; --- too few bits
; llvm: 23
@one = global double f0x3F800000 ; error[float-literal]: needs 16 digits

; --- infinite only before 23
; llvm: 23
@huge = global double 1.0e400 ; error[float-literal]: too large for `double`

; --- one value in two forms
; llvm: 23
define float @f(i1 %c) {
entry:
  br i1 %c, label %join, label %join
join:
  %x = phi float [ 0.1, %entry ], [ f0x3DCCCCCD, %entry ]
  %y = fdiv float 1.0, %x, !fpmath !{float f0x40200000}
  ret float %y
}
