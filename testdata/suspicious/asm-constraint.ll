; --- what the back end refuses
target triple = "x86_64-unknown-linux-gnu"
declare i64 @unknown()
define void @f(i64 %x, ptr %p) {
  %memory = call i64 asm sideeffect "", "=m"() ; warning[asm-constraint]: puts a result of the call in memory
  %either = call i64 asm sideeffect "", "=rm"() ; warning[asm-constraint]: `=rm`
  %constant = call i64 asm sideeffect "", "=i"() ; warning[asm-constraint]: a constant as an output
  call void asm sideeffect "", "*r"(ptr elementtype(i64) %p) ; warning[asm-constraint]: through a pointer
  call void asm sideeffect "", "i"(i64 %x) ; warning[asm-constraint]: needs a constant
  %late = call i64 @unknown()
  call void asm sideeffect "", "r,n"(i64 %x, i64 %late) ; warning[asm-constraint]: `n` needs a constant
  call void asm sideeffect "", "g"(i64 %x) ; warning[asm-constraint]: a spelling of C
  %letter = call i64 asm sideeffect "", "=a"() ; warning[asm-constraint]: `=a` is a spelling of C
  call void asm sideeffect "", "{%rdi}"(i64 %x) ; warning[asm-constraint]: a spelling of C
  call void asm sideeffect "", "+r"(i64 %x) ; warning[asm-constraint]: is only an input
  ret void
}

; --- what it takes
target triple = "x86_64-unknown-linux-gnu"
define internal void @inlined(i64 %x) {
  call void asm sideeffect "", "i"(i64 %x)
  ret void
}
define void @f(i64 %x, ptr %p) {
  %tied = call i64 asm sideeffect "", "=rm,0"(i64 %x)
  %alternatives = call i64 asm sideeffect "", "=r|m"()
  %named = call i64 asm sideeffect "", "={ax},{di},imr,m,~{memory}"(i64 %x, i64 %x, i64 %x)
  call void asm sideeffect "", "=*m,=*r,*m,*rm"(ptr elementtype(i64) %p, ptr elementtype(i64) %p, ptr elementtype(i64) %p, ptr elementtype(i64) %p)
  call void asm sideeffect "", "i,ir"(i64 3, i64 %x)
  call void @inlined(i64 3)
  ret void
}

; --- letters of another target
target triple = "s390x-unknown-linux-gnu"
define void @f(i64 %x) {
  call void asm sideeffect "", "a,d"(i64 %x, i64 %x)
  ret void
}
