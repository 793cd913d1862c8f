; --- valid
@fixed = external global i8, !absolute_symbol !{i64 0, i64 256}
@anywhere = external global i8, !absolute_symbol !{i64 -1, i64 -1}
@only.the.first.counts = external global i8, !absolute_symbol !{i64 1, i64 2}, !absolute_symbol !{}

define void @f(ptr %p) {
  %wraps = load i8, ptr %p, !range !{i8 100, i8 -100}
  %several = load i8, ptr %p, !range !{i8 -5, i8 0, i8 1, i8 2, i8 3, i8 add (i8 2, i8 2)}
  %vector = load <2 x i8>, ptr %p, !range !{i8 zeroinitializer, i8 2}
  %last.counts = load i8, ptr %p, !range !{}, !range !{i8 0, i8 2}
  store i8 0, ptr %p, !noalias.addrspace !{i32 5, i32 6}
  ret void
}

; --- on a store
define void @f(ptr %p) {
  store i8 0, ptr %p, !range !{i8 0, i8 2} ; error[range-metadata]: not on `store`
  ret void
}

; --- no interval
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{} ; error[range-metadata]: at least 2 operands

; --- half an interval
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 0, i8 2, i8 4} ; error[range-metadata]: 3 limits

; --- not an integer
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 0, float 2.0} ; error[range-metadata]: needs an integer here

; --- mixed widths
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 0, i16 2} ; error[range-metadata]: the first is an `i8`

; --- another type than the result
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !{i32 0, i32 2} ; error[range-metadata]: the result is `i8`
  ret void
}

; --- empty
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 0, i8 0} ; error[range-metadata]: are equal

; --- full
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 -1, i8 255} ; error[range-metadata]: are equal

; --- other equal limits
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 1, i8 1} ; error[range-metadata]: are equal

; --- other equal limits on LLVM 16
; llvm: 16
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 1, i8 1}

; --- overlap
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 0, i8 4, i8 3, i8 6} ; error[range-metadata]: overlaps

; --- order
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 4, i8 6, i8 0, i8 2} ; error[range-metadata]: out of order

; --- no gap
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 0, i8 4, i8 4, i8 6} ; error[range-metadata]: adjoins

; --- the last wraps into the first
define void @f(ptr %p) {
  %v = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 0, i8 2, i8 4, i8 6, i8 8, i8 1} ; error[range-metadata]: overlaps

; --- a vector on LLVM 16
; llvm: 16
define void @f(ptr %p) {
  %v = load <2 x i8>, ptr %p, !range !{i8 0, i8 2} ; error[range-metadata]: a vector
  ret void
}

; --- a shared node is reported once
define void @f(ptr %p) {
  %a = load i8, ptr %p, !range !0
  %b = load i8, ptr %p, !range !0
  ret void
}

!0 = !{i8 0} ; error[range-metadata]: at least 2

; --- address spaces
define void @f(ptr %p) {
  %v = load i8, ptr %p, !noalias.addrspace !{i8 0, i8 2} ; error[range-metadata]: address spaces are `i32`
  ret void
}

; --- an address of another width
target datalayout = "p:32:32"

@g = external global i8, !absolute_symbol !{i64 0, i64 2} ; error[range-metadata]: the address is `i32`

; --- an unchecked address on LLVM 16
; llvm: 16
@g = external global i8, !absolute_symbol !{}

; --- LLVM 23 goes by the last attachment of a global
; llvm: 23
@fixed = external global i8, !absolute_symbol !{i64 1, i64 2}, !absolute_symbol !{} ; error[range-metadata]: at least 2 operands
