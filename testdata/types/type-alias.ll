; --- used too early, reported once
%Pair = type { %Int, %Int } ; error[type-alias]: used before its definition
%Int = type i32

; --- defined by itself
%Tree = type [2 x %Tree] ; error[type-alias]: used in its own definition

; --- a second name for a struct
%Byte = type { i8 }
%Octet = type %Byte
@zero = global %Octet { i8 0 } ; error[type-alias]: a second name for the struct `%Byte`

; --- pointer to a vector
; llvm: 14
%P = type <2 x i32>* ; error[type-alias]: ends at its `>`

; --- aliases in order
; llvm: 14
%Int = type i32
%Count = type %Int
%V = type <2 x %Count>
%P = type %V*
@p = global %P null
