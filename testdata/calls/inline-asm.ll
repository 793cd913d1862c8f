; --- a trailing comma
define void @run() {
  call void asm "", "r,"(i32 1) ; error[inline-asm]: an empty constraint
  ret void
}

; --- a clobber without braces
define void @run() {
  call void asm "", "~memory"() ; error[inline-asm]: register in braces
  ret void
}

; --- an open brace
define void @run() {
  call void asm "", "{eax"(i32 1) ; error[inline-asm]: closing `}`
  ret void
}

; --- an early clobber on an input
define void @run() {
  call void asm "", "&r"(i32 1) ; error[inline-asm]: only for outputs
  ret void
}

; --- a repeated modifier
define void @run() {
  call void asm "", "%%r"(i32 1) ; error[inline-asm]: repeats a modifier
  ret void
}

; --- a short code
define void @run() {
  call void asm "", "^Y"(i32 1) ; error[inline-asm]: ends inside a code
  ret void
}

; --- tied to nothing
define void @run() {
  call void asm "", "0"(i32 1) ; error[inline-asm]: earlier output
  ret void
}

; --- tied twice
define void @run() {
  %sum = call i32 asm "", "=r,0,0"(i32 1, i32 2) ; error[inline-asm]: already has an input
  ret void
}

; --- tied in a missing alternative
define void @run() {
  %sum = call i32 asm "", "=r,r|0"(i32 1) ; error[inline-asm]: that its output lacks
  ret void
}

; --- an input after a clobber
define void @run() {
  call void asm "", "~{memory},r"(i32 1) ; error[inline-asm]: inputs come before clobbers
  ret void
}

; --- an output after an input
define void @run() {
  %sum = call i32 asm "", "r,=r"(i32 1) ; error[inline-asm]: outputs come before inputs
  ret void
}

; --- a result without an output
define void @run() {
  %sum = call i32 asm "", ""() ; error[inline-asm]: must return `void`
  ret void
}

; --- one output in a struct
define void @run() {
  %sum = call { i32 } asm "", "=r"() ; error[inline-asm]: cannot return a struct
  ret void
}

; --- two outputs in a scalar
define void @run() {
  %sum = call i64 asm "", "=r,=r"() ; error[inline-asm]: a struct of 2 members
  ret void
}

; --- too few arguments
define void @run() {
  call void asm "", "r,r"(i32 1) ; error[inline-asm]: take 2 arguments, but the call has 1
  ret void
}

; --- variadic
define void @run() {
  call void (...) asm "", ""() ; error[inline-asm]: cannot be variadic
  ret void
}

; --- no element type
define void @run(ptr %cell) {
  call void asm "", "=*m"(ptr %cell) ; error[inline-asm]: needs `elementtype(...)`
  ret void
}

; --- an indirect integer
define void @run() {
  call void asm "", "*m"(i64 1) ; error[inline-asm]: needs a pointer
  ret void
}

; --- a needless element type
define void @run(ptr %cell) {
  call void asm "", "r"(ptr elementtype(i32) %cell) ; error[inline-asm]: is not indirect
  ret void
}

; --- an element type on an integer of a callbr
define void @run() {
  callbr void asm "", "r"(i32 elementtype(i8) 1) to label %done [] ; error[inline-asm]: is not indirect
done:
  ret void
}

; --- a label in a call
define void @run() {
  call void asm "", "!i"() ; error[inline-asm]: only `callbr`
  ret void
}

; --- a target without a label
define void @run() {
  callbr void asm "", ""() to label %done [label %other] ; error[inline-asm]: 0 labels
other:
  br label %done
done:
  ret void
}

; --- valid
define void @run(ptr %cell) {
  %pair = call { i32, i32 } asm "", "=*m,=&{eax},=r|m,1,2|2,^Yz,@3ccz,~{memory}"(ptr elementtype(i32) %cell, i32 1, i32 2, i32 3, i32 4)
  callbr void asm "", "!i,r"(i32 1) to label %done [label %other]
other:
  br label %done
done:
  ret void
}
