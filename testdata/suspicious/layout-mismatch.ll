target datalayout = "e-m:e-p:32:32-i64:64" ; warning[layout-mismatch]: gives pointers 32 bits, but the target's layout gives pointers 64 bits
target triple = "x86_64-pc-linux-gnu"

; --- byte order
target datalayout = "e-m:e-i64:64-n32:64" ; warning[layout-mismatch]: is little-endian, but the target's layout is big-endian
target triple = "powerpc64-unknown-linux-gnu"

; --- what a layout leaves out has LLVM's default
target datalayout = "e" ; warning[layout-mismatch]: aligns `i64` to 4 bytes
target triple = "arm64-apple-macosx14.0.0"

; --- Windows aligns more than Linux does
target datalayout = "e-m:e-p:32:32-f64:32:64-f80:32-n8:16:32-S128" ; warning[layout-mismatch]: aligns `i64` to 4 bytes
target triple = "i686-pc-windows-msvc"

; --- the same layout on Linux
target datalayout = "e-m:e-p:32:32-f64:32:64-f80:32-n8:16:32-S128"
target triple = "i686-pc-linux-gnu"

; --- 32-bit pointers on a 64-bit processor
target datalayout = "e-m:e-p:32:32-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnux32"

; --- an old spelling
target datalayout = "e-p:64:64:64-i1:8:8-i8:8:8-i16:16:16-i32:32:32-i64:64:64-f32:32:32-f64:64:64-f80:128:128"
target triple = "x86_64-apple-darwin10"

; --- a target that the table lacks
target datalayout = "E-p:16:16"
target triple = "z80-unknown-none"

; --- LLVM brings this older layout of MSVC's up to date by itself
target datalayout = "e-m:x-p:32:32-i64:64-f80:32-n8:16:32-a:0:32-S32"
target triple = "i686-pc-windows-msvc"
