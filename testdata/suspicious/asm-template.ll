; --- what the back end cannot fill in
target triple = "x86_64-unknown-linux-gnu"
define void @f(i64 %x) {
  call void asm sideeffect "int $0x80", ""() ; warning[asm-template]: `$0` in this assembly names no operand
  call void asm sideeffect "movq ${1:q}, %rax", "r,~{rax}"(i64 %x) ; warning[asm-template]: give 1 operand
  call void asm sideeffect "movq $-1, %rax", "~{rax}"() ; warning[asm-template]: `$-1` in this assembly is not a reference
  call void asm sideeffect "# ${0", "r"(i64 %x) ; warning[asm-template]: not a reference
  call void asm sideeffect "# ${:unique}", ""() ; warning[asm-template]: not a reference
  call void asm sideeffect "movq %0, %rax", "r,~{rax}"(i64 %x) ; warning[asm-template]: how C names an operand
  call void asm sideeffect "nop\0Amovq $0, %%rax", "r,~{rax}"(i64 %x) ; warning[asm-template]: with both signs
  ret void
}

; --- what it can
target triple = "x86_64-unknown-linux-gnu"
define void @f(i64 %x) {
entry:
  call void asm sideeffect "movq $$1, %rax; addq ${0:q}, %rax; .L${:uid}: $(nop$|nop$) ${:comment} %0", "r,~{rax}"(i64 %x)
  call void asm sideeffect "nop # was %0 and %%rax\0A.byte 5 %1", "r,r"(i64 %x, i64 %x)
  call void asm sideeffect "; spoils $0", "~{rax}"()
  callbr void asm sideeffect "jmp ${1:l}", "r,!i"(i64 %x) to label %done [label %done]

done:
  ret void
}
