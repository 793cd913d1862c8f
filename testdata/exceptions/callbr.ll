; --- repeated destination
define void @f() {
entry:
  callbr void asm "", "!i,!i"() to label %on [label %off, label %off]

on:
  ret void

off:
  ret void
}

; --- kill
declare void @llvm.amdgcn.kill(i1)
define void @f() {
entry:
  callbr void @llvm.amdgcn.kill(i1 true) to label %on [label %off]

on:
  ret void

off:
  unreachable
}

; --- old form
; llvm: 14
define void @f() {
entry:
  callbr void asm "", "i"(i8* blockaddress(@f, %off)) to label %on [label %off]

on:
  ret void

off:
  ret void
}

; --- function
; llvm: 19
declare void @g()
define void @f() {
entry:
  callbr void @g() to label %on [] ; error[callbr]: for inline assembly

on:
  ret void

off:
  ret void
}

; --- unwind
define void @f() {
entry:
  callbr void asm unwind "", "!i"() to label %on [label %off] ; error[callbr]: cannot `unwind`

on:
  ret void

off:
  ret void
}

; --- kill that goes on
declare void @llvm.amdgcn.kill(i1)
define void @f() {
entry:
  callbr void @llvm.amdgcn.kill(i1 true) to label %on [label %off] ; error[callbr]: leads to `unreachable`

on:
  ret void

off:
  ret void
}

; --- kill without a destination
declare void @llvm.amdgcn.kill(i1)
define void @f() {
entry:
  callbr void @llvm.amdgcn.kill(i1 true) to label %on [] ; error[callbr]: one indirect destination

on:
  ret void

off:
  ret void
}

; --- address not passed
; llvm: 14
define void @f() {
entry:
  callbr void asm "", ""() to label %on [label %off] ; error[callbr]: not among the arguments

on:
  ret void

off:
  ret void
}

; --- repeated on 14
; llvm: 14
define void @f() {
entry:
  callbr void asm "", "i"(i8* blockaddress(@f, %off)) to label %off [label %off] ; error[callbr]: already a destination

on:
  ret void

off:
  ret void
}
