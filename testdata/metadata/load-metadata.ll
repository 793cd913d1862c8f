; --- promises about loads
; llvm: 23
define void @f(ptr %p) {
  %a = load <2 x float>, ptr %p, !noundef !{}, !nofpclass !{i32 1023}, !invariant.load !{}
  %b = call <2 x i8> @llvm.masked.load.v2i8.p0(ptr %p, <2 x i1> splat (i1 true), <2 x i8> poison), !invariant.load !{}
  ret void
}

; --- LLVM 22 ignores them elsewhere
; llvm: 22
define void @f(ptr %p) {
  store i8 0, ptr %p, !noundef !{}, !nofpclass !{}, !invariant.load !{}
  ret void
}

; --- noundef with an operand
; llvm: 23
define void @f(ptr %p) {
  %v = load i8, ptr %p, !noundef !{i32 1} ; error[load-metadata]: takes no operands
  ret void
}

; --- nofpclass of an integer
; llvm: 23
define void @f(ptr %p) {
  %v = load i8, ptr %p, !nofpclass !{i32 3} ; error[load-metadata]: this one is `i8`
  ret void
}

; --- an empty mask
; llvm: 23
define void @f(ptr %p) {
  %v = load float, ptr %p, !nofpclass !{i32 0} ; error[load-metadata]: from 1 to 1023
  ret void
}

; --- invariant.load on an intrinsic that writes
; llvm: 23
define void @f(ptr %p) {
  call void @llvm.memset.p0.i32(ptr %p, i8 0, i32 1, i1 false), !invariant.load !{} ; error[load-metadata]: writes nothing
  ret void
}
