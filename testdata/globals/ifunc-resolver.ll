; --- through aliases
define ptr @pick() {
  ret ptr null
}
@a = alias ptr (), ptr @pick
@b = alias ptr (), ptr @a
@f = ifunc void (), ptr @b
@h = ifunc void (), ptr @a

; --- a declaration on 14
; llvm: 14
declare void ()* @pick()
@f = ifunc void (), void ()* ()* @pick

; --- variable
@g = global i32 0
@f = ifunc void (), ptr @g ; error[ifunc-resolver]: must be a function

; --- offset
define ptr @pick() {
  ret ptr null
}
@f = ifunc void (), ptr getelementptr (i8, ptr @pick, i32 1) ; error[ifunc-resolver]: must be a function

; --- declaration
declare ptr @pick()
@f = ifunc void (), ptr @pick ; error[ifunc-resolver]: must be defined

; --- result
define i32 @pick() {
  ret i32 0
}
@f = ifunc void (), ptr @pick ; error[ifunc-resolver]: must return a pointer

; --- written type
; llvm: 15
define i8* @pick() {
  ret i8* null
}
@f = ifunc void (), i8* ()* @pick ; error[ifunc-resolver]: `void ()* ()*`
