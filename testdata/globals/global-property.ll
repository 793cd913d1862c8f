; --- valid
@g = global i32 0, code_model "large"
@a = alias i32, ptr @g, partition "p"
define ptr @pick() {
  ret ptr null
}
@f = ifunc void (), ptr @pick, !note !{}

; --- section
@g = global i32 0
@a = alias i32, ptr @g, section "s" ; error[global-property]: a section

; --- alignment
@g = global i32 0
@a = alias i32, ptr @g, align 4 ; error[global-property]: an alignment

; --- attachment
@g = global i32 0
@a = alias i32, ptr @g, !note !{} ; error[global-property]: metadata

; --- ifunc attachment on 19
; llvm: 19
define ptr @pick() {
  ret ptr null
}
@f = ifunc void (), ptr @pick, !note !{} ; error[global-property]: metadata

; --- code model
@g = global i32 0, code_model "huge" ; error[global-property]: not a code model
