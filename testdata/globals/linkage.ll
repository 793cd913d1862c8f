; --- valid
@a = common global { i32, [2 x i8], double } { i32 0, [2 x i8] c"\00\00", double 0.0 }
@b = appending global [1 x i8] c"a"
@c = available_externally global i32 0
@d = available_externally alias i32, ptr @c
declare extern_weak void @f()

; --- declaration
declare internal void @f() ; error[linkage]: a function declaration

; --- definition
define extern_weak void @f() { ; error[linkage]: a function definition
  ret void
}

; --- alias
@g = global i32 0
@a = common alias i32, ptr @g ; error[linkage]: an alias

; --- available_externally alias before 16
; llvm: 15
@g = available_externally global i32 0
@a = available_externally alias i32, ptr @g ; error[linkage]: an alias

; --- ifunc
define ptr @pick() {
  ret ptr null
}
@f = extern_weak ifunc void (), ptr @pick ; error[linkage]: an ifunc

; --- appending
@g = appending global i32 0 ; error[linkage]: only an array

; --- common with a value
@g = common global { i32, i32 } { i32 0, i32 1 } ; error[linkage]: must start as zero

; --- negative zero
@g = common global float -0.0 ; error[linkage]: must start as zero

; --- common constant
@g = common constant i32 0 ; error[linkage]: `constant`
