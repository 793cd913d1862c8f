; --- no pointer
@p = global ptr ptrauth (i64 0, i32 0) ; error[ptrauth-constant]: the signed address of `ptrauth` must be a pointer

; --- an unknown key
@p = global ptr ptrauth (ptr @p, i32 undef) ; error[ptrauth-constant]: must be a plain number

; --- a narrow discriminator
@p = global ptr ptrauth (ptr @p, i32 0, i32 7) ; error[ptrauth-constant]: must be `i64`

; --- an integer as address discriminator
@p = global ptr ptrauth (ptr @p, i32 0, i64 7, i64 0) ; error[ptrauth-constant]: the address discriminator

; --- a number as deactivation symbol
@p = global ptr ptrauth (ptr @p, i32 0, i64 7, ptr null, ptr inttoptr (i64 1 to ptr)) ; error[ptrauth-constant]: a global or `null`

; --- five operands
; llvm: 19
@p = global ptr ptrauth (ptr @p, i32 0, i64 7, ptr null, ptr null) ; error[ptrauth-constant]: at most four

; --- all operands
@p = global ptr ptrauth (ptr @p, i32 add (i32 1, i32 1), i64 7, ptr @p, ptr @p)
