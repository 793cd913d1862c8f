; --- the architecture, and no echo on the layout
target triple = "x86_64-pc-linux-gnu"
target datalayout = "e-m:e-i64:64-n8:16:32:64-S128"
; +++
target triple = "i686-pc-linux-gnu" ; warning[conflicting-targets]: this file is for `i686-pc-linux-gnu`
target datalayout = "e-m:e-p:32:32-f64:32:64-f80:32-n8:16:32-S128"

; --- the system
target triple = "x86_64-pc-linux-gnu"
; +++
target triple = "x86_64-pc-windows-msvc" ; warning[conflicting-targets]

; --- the byte order
target datalayout = "e"
; +++
target datalayout = "E" ; warning[conflicting-targets]: the byte order

; --- the size of a pointer
target datalayout = "e"
; +++
target datalayout = "e-p:32:32" ; warning[conflicting-targets]: the size of a pointer

; --- other spellings of one target
target triple = "arm64-apple-macosx14.0.0"
; +++
target triple = "aarch64-apple-darwin23"
; +++
target triple = "aarch64"
; +++
@none = global i8 0

; --- layouts of two versions of LLVM
target datalayout = "e-m:e-i64:64-f80:128-n8:16:32:64-S128"
; +++
target datalayout = "e-m:e-p270:32:32-i64:64-i128:128-f80:128-n8:16:32:64-S128"
