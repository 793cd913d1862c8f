; --- valid
@a = external dllimport global i32
@b = available_externally dllimport global i32 0
@c = dso_local protected dllexport global i32 0

; --- exports that 15 accepts
; llvm: 15
@a = private dllexport global i32 0
@b = hidden dllexport global i32 0

; --- definition
@g = dllimport global i32 0 ; error[dll-storage]: is defined here

; --- dso_local
declare dso_local dllimport void @f() ; error[dll-storage]: `dso_local`

; --- protected import
@g = external protected dllimport global i32 ; error[dll-storage]: `protected`

; --- local export
@g = internal dllexport global i32 0 ; error[dll-storage]: `internal`

; --- hidden export
@g = hidden dllexport global i32 0 ; error[dll-storage]: `hidden`

; --- ifunc on 19
; llvm: 19
define ptr @pick() {
  ret ptr null
}
@f = dllimport ifunc void (), ptr @pick

; --- ifunc
define ptr @pick() {
  ret ptr null
}
@f = dllimport ifunc void (), ptr @pick ; error[dll-storage]: is defined here

; --- a declaration that LLVM replaces
declare hidden dllimport i32 @llvm.ctpop.i64(i32)
