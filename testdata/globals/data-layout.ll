; --- valid
target datalayout = "E-m:o-p:32:32-pu7(fat):160:256:256:32-Fi8-i64:64-f80:128-v128:64:128-a:0:32-n8:16:32-ni:7:8-S64-A5-G1-P1-s0:64:64"

; --- what 19 ignores
; llvm: 19
target datalayout = "e1-S0-a0:0:0-i32:32:32:32"

; --- e--S64
target datalayout = "e--S64" ; error[data-layout]: empty entry

; --- x
target datalayout = "x" ; error[data-layout]: no entry starts

; --- e1
target datalayout = "e1" ; error[data-layout]: single letter

; --- m:z
target datalayout = "m:z" ; error[data-layout]: the mangling

; --- i32
target datalayout = "i32" ; error[data-layout]: the form

; --- i32:x
target datalayout = "i32:x" ; error[data-layout]: not a number

; --- p::8
target datalayout = "p::8" ; error[data-layout]: is missing

; --- i32:24
target datalayout = "i32:24" ; error[data-layout]: power of two

; --- S0
target datalayout = "S0" ; error[data-layout]: at least 8

; --- A16777216
target datalayout = "A16777216" ; error[data-layout]: at most 16777215

; --- a8:8
target datalayout = "a8:8" ; error[data-layout]: left out

; --- i32:32:16
target datalayout = "i32:32:16" ; error[data-layout]: less than

; --- i8:16
target datalayout = "i8:16" ; error[data-layout]: `i8`

; --- p:32:32:32:64
target datalayout = "p:32:32:32:64" ; error[data-layout]: index size

; --- ni:0
target datalayout = "ni:0" ; error[data-layout]: at least 1

; --- pu:8:8
target datalayout = "pu:8:8" ; error[data-layout]: no flags

; --- p1(A):8:8
target datalayout = "p1(A):8:8" ; error[data-layout]: predefined

; --- p1(a):8:8-p2(a):8:8
target datalayout = "p1(a):8:8-p2(a):8:8" ; error[data-layout]: already taken

; --- flags on 19
; llvm: 19
target datalayout = "pu1:8:8" ; error[data-layout]: not a number

; --- only the last is read
target datalayout = "x"
target datalayout = "e"

; --- all are read on 15
; llvm: 15
target datalayout = "x" ; error[data-layout]: no entry starts
target datalayout = "e"
