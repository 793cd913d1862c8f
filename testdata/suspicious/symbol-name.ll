@.data = global i32 1 ; warning[symbol-name]: has the name of a section
@.bss = private global i32 0
@.str = constant i32 1
@"1st" = global i32 1 ; warning[symbol-name]: starts with a digit
@"2 words" = global i32 1
@table = global i32 1, section "table" ; warning[symbol-name]: has the name of a section
@count = global i32 1
@"\01count" = global i32 2 ; warning[symbol-name]: the same symbol as `@count`
@hidden = private global i32 1
@.Lhidden = global i32 2 ; warning[symbol-name]: the same symbol as `@hidden`
@.Lelsewhere = external global i32 ; warning[symbol-name]: cannot come from another module
@.Lunused = external global i32
@user = global ptr @.Lelsewhere

; --- assembly
module asm "start:"
module asm "helper: ret"
declare void @helper()
define void @start() { ; warning[symbol-name]: also defined in `module asm`
  call void @helper()
  ret void
}

; --- Apple's targets put `_` before each name
target triple = "arm64-apple-macosx14.0.0"
@.text = global i32 1
@"1st" = global i32 1
@count = global i32 1
@"\01count" = global i32 2
@"\01_count" = global i32 3 ; warning[symbol-name]: the same symbol as `@count`

; --- Windows has other sections
target triple = "x86_64-pc-windows-msvc"
@.rdata = constant i32 1 ; warning[symbol-name]: has the name of a section
@.rodata = constant i32 1

; --- PTX
target triple = "nvptx64-nvidia-cuda"
@local.name = internal addrspace(1) global i32 1
declare void @never.called()
define ptx_kernel void @module.kernel() { ; warning[symbol-name]: is not a name in PTX
  ret void
}
