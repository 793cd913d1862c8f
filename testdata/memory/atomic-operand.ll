; --- valid
define void @f(ptr %p) {
  %a = load atomic <2 x ptr>, ptr %p acquire, align 16
  %b = atomicrmw xchg ptr %p, ptr null acquire
  %c = atomicrmw fadd ptr %p, <2 x half> zeroinitializer acquire
  ret void
}

; --- struct
define void @f(ptr %p) {
  %a = load atomic { i8 }, ptr %p acquire, align 1 ; error[atomic-operand]: not on `{ i8 }`
  ret void
}

; --- one bit
define void @f(ptr %p) {
  store atomic i1 true, ptr %p release, align 1 ; error[atomic-operand]: has 1
  ret void
}

; --- odd size
define void @f(ptr %p) {
  %a = atomicrmw add ptr %p, i24 1 acquire ; error[atomic-operand]: has 24
  ret void
}

; --- integer operation
define void @f(ptr %p) {
  %a = atomicrmw add ptr %p, float 1.0 acquire ; error[atomic-operand]: an integer
  ret void
}

; --- float operation
define void @f(ptr %p) {
  %a = atomicrmw fmax ptr %p, i32 1 acquire ; error[atomic-operand]: a floating-point value
  ret void
}

; --- no such operation
define void @f(ptr %p) {
  %a = atomicrmw mul ptr %p, i32 2 acquire ; error[atomic-operand]: has no `mul`
  ret void
}

; --- address
define void @f(ptr %p) {
  %a = atomicrmw add i64 8, i32 1 acquire ; error[atomic-operand]: needs a pointer
  ret void
}

; --- cmpxchg of floats
define void @f(ptr %p) {
  %a = cmpxchg ptr %p, float 0.0, float 1.0 acquire acquire ; error[atomic-operand]: an integer or a pointer
  ret void
}

; --- cmpxchg of two types
define void @f(ptr %p) {
  %a = cmpxchg ptr %p, i8 0, i16 1 acquire acquire ; error[atomic-operand]: the new value
  ret void
}

; --- vector on 19
; llvm: 19
define void @f(ptr %p) {
  %a = load atomic <2 x i8>, ptr %p acquire, align 2 ; error[atomic-operand]: not on `<2 x i8>`
  ret void
}

; --- pointer on 14
; llvm: 14
define void @f(i8** %p) {
  %a = atomicrmw xchg i8** %p, i8* null acquire ; error[atomic-operand]: not on `i8*`
  ret void
}
