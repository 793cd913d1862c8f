; --- a flag, in a shared group
declare void @first() #0
declare void @second() #0
attributes #0 = { "no-jump-tables"="1" } ; error[string-attribute]: is not `"true"` or `"false"`

; --- a flag on a parameter
declare void @put(float "no-nans-fp-math"="yes") ; error[string-attribute]: is not `"true"` or `"false"`

; --- a newer frame pointer
; llvm: 16
declare void @sample() "frame-pointer"="reserved" ; error[string-attribute]: `"frame-pointer"` is not

; --- a number
declare void @sample() "warn-stack-size"="-1" ; error[string-attribute]: unsigned 32-bit number

; --- a feature without a sign
declare void @sum() "target-features"="+sse2,avx" ; error[string-attribute]: start with `+` or `-`

; --- a trailing comma
declare void @sum() "target-features"="+sse2," ; error[string-attribute]: start with `+` or `-`

; --- a denormal mode
declare void @sum() "denormal-fp-math"="flush" ; error[string-attribute]: one or two of

; --- a key without signing
declare void @sign() "sign-return-address-key"="a_key" ; error[string-attribute]: needs `"sign-return-address"`

; --- a variant of another family
declare ptr @get(i64) "alloc-family"="pool" "alloc-variant-zeroed"="clear" ; error[string-attribute]: not of the `"alloc-family"`
declare ptr @clear(i64) allockind("alloc,zeroed")

; --- a variant that does not zero
declare ptr @get(i64) "alloc-variant-zeroed"="clear" ; error[string-attribute]: no `allockind` with `zeroed`
declare ptr @clear(i64)

; --- a variant of another type
declare ptr @get(i64) "alloc-variant-zeroed"="clear" ; error[string-attribute]: whose type is not
declare ptr @clear(i32) allockind("alloc,zeroed")

; --- a short modular format
declare void @say(ptr, ...) "modular-format"="printf,1,2" ; error[string-attribute]: five fields

; --- a modular format past the arguments
declare void @say(ptr) "modular-format"="printf,1,2,say_core,say" ; error[string-attribute]: third field

; --- a malformed vector variant
declare float @root(float) "vector-function-abi-variant"="root_v4" ; error[string-attribute]: not a name of the vector function ABI

; --- a vector variant with more parameters
declare float @root(float) "vector-function-abi-variant"="_ZGVnN4vv_root(root4)" ; error[string-attribute]: describes 2 parameters

; --- a scalable variant on fixed vectors
declare float @root(float) "vector-function-abi-variant"="_ZGVnNxv_root(rootx)" ; error[string-attribute]: scalable vectors

; --- a scalable variant without lanes
declare void @mark(i1) "vector-function-abi-variant"="_ZGVsNxv_mark(markx)" ; error[string-attribute]: number of lanes

; --- wide vectors switched off
; llvm: 19
target triple = "x86_64-unknown-linux-gnu"
declare void @sum(<16 x i32>) "target-features"="+avx512f,-evex512" ; error[string-attribute]: 512 bits

; --- valid
declare void @sample(i32 "frame-pointer"="any") "frame-pointer"="x" "frame-pointer"="none" "no-jump-tables" "mine"="?"
declare void @sum() "target-features"="" "denormal-fp-math"="preserve-sign,ieee" "unsafe-fp-math"="1"
declare float @root(float, ptr) "vector-function-abi-variant"="_ZGVsMxvl8a16_root(rootx),_ZGVnN4vu_root(root4)"
attributes #0 = { "frame-pointer"="unused" }
