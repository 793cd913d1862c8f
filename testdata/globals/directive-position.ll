; --- valid
target triple = "x86_64-unknown-linux-gnu"
source_filename = "a.c"
target datalayout = "e-i64:64"
@g = global i32 0
module asm "nop"

; --- late lines are reported once
@g = global i32 0
source_filename = "a.c" ; error[directive-position]: at the top
target triple = "x86_64-unknown-linux-gnu"

; --- after module asm
module asm "nop"
target triple = "x86_64-unknown-linux-gnu" ; error[directive-position]: at the top
