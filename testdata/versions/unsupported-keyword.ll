; --- the latest version
/* a comment */
declare void @f(ptr captures(none) dead_on_return) memory(read)

; --- ptr is reported at every use
; llvm: 14
declare void @f(ptr) ; error[unsupported-keyword]: LLVM 14 does not yet have `ptr`

define void @g() {
  %slot = alloca ptr ; error[unsupported-keyword]: LLVM 14 does not yet have `ptr`
  ret void
}

; --- ptr after a typed pointer
; llvm: 15
declare void @f(i8*)
declare void @g(ptr) ; error[unsupported-keyword]: first pointer type

; --- a typed pointer after ptr
; llvm: 15
declare void @g(ptr)
declare void @f(i8*)

; --- an attribute
; llvm: 19
declare void @f(ptr captures(none)) ; error[unsupported-keyword]: does not yet have `captures`

; --- a flag in a body
; llvm: 16
define void @f(i8 %x) {
  %v = zext nneg i8 %x to i32 ; error[unsupported-keyword]: `nneg`
  ret void
}

; --- words as names, labels and strings
; llvm: 14
define void @f() {
  br label %memory
memory:
  %range = add i8 1, 2, !range.of !{!"splat"}
  ret void
}

; --- a block comment
; llvm: 19
/* a comment */ ; error[unsupported-keyword]: block comments

; --- a removed type
declare void @f(x86_mmx) ; error[unsupported-keyword]: no longer has `x86_mmx`

; --- a removed convention
; llvm: 19
declare webkit_jscc void @f() ; error[unsupported-keyword]: no longer has `webkit_jscc`

; --- the same convention earlier
; llvm: 16
declare webkit_jscc void @f()

; --- an old word in a new role: a type
; llvm: 15
target triple = "spirv64"
declare void @f(target("spirv.Event")) ; error[unsupported-keyword]: `target` types

; --- an old word in a new role: a property
; llvm: 14
declare void @f() sanitize_memtag
@g = global i8 0, sanitize_memtag ; error[unsupported-keyword]: only on functions
