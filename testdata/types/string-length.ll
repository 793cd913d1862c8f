; --- an escape is one byte
@s = constant [6 x i8] c"a\09b\00" ; error[string-length]: has 4 bytes, but its type is `[6 x i8]`

; --- a C escape is two
@s = constant [3 x i8] c"a\n\00" ; error[string-length]: has 4 bytes

; --- inside a struct
@s = constant { [2 x i8] } { [2 x i8] c"a" } ; error[string-length]: has 1 byte,

; --- right lengths
@empty = constant [0 x i8] c""
@backslash = constant [2 x i8] c"\\\00"
@accent = constant [3 x i8] c"é\00"
