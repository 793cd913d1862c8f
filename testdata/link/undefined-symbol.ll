; --- a function, but nothing that the library or assembly provides
declare void @abort()
declare void @unused()
declare void @in_assembly()
declare void @f() ; warning[undefined-symbol]: `@f` is used, but none
define void @use(ptr %p) {
  call void @f()
  call void @in_assembly()
  call void @abort()
  ret void
}
; +++
module asm ".globl in_assembly; in_assembly: ret"

; --- a definition that is only there to be inlined
define available_externally void @f() {
  ret void
}

define void @use(ptr %p) {
  call void @f()
  ret void
}
; +++
declare void @f() ; warning[undefined-symbol]
@table = constant ptr @f

; --- the only definition is in a comdat that loses
$v = comdat any
@v = global i32 0, comdat
; +++
$v = comdat any
@v = global i32 0, comdat
@extra = global i32 0, comdat($v)
; +++
@extra = external global i32 ; warning[undefined-symbol]: the linker discards its definition
@user = global ptr @extra
