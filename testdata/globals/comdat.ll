; --- valid
target triple = "x86_64-pc-windows-elf"
$c = comdat any
@c = private global i32 0, comdat
@0 = global i32 0, comdat($c)

; --- declaration
$c = comdat any
declare void @c() comdat ; error[comdat]: only declared

; --- available_externally
$c = comdat any
@c = available_externally global i32 0, comdat ; error[comdat]: `available_externally`

; --- common
$c = comdat any
@c = common global i32 0, comdat ; error[comdat]: `common`

; --- unnamed
@0 = global i32 0, comdat ; error[comdat]: has no name

; --- COFF
target triple = "x86_64-pc-windows-msvc"
$c = comdat any
@c = private global i32 0, comdat ; error[comdat]: COFF

; --- MinGW on 19
; llvm: 19
target triple = "x86_64-w64-mingw32"
$c = comdat any
@c = private global i32 0, comdat ; error[comdat]: COFF

; --- a declaration that LLVM replaces
$bits = comdat any
declare i32 @llvm.ctpop.i64(i32) comdat($bits)
