; --- a guard without state
define void @sample(i1 %holds) {
  call void (i1, ...) @llvm.experimental.guard(i1 %holds) ; error[deoptimize]: needs a `"deopt"`
  ret void
}

; --- another result than the caller's
define void @sample() {
  call i8 (...) @llvm.experimental.deoptimize() [ "deopt"() ] ; error[deoptimize]: must return `void`
  ret void
}

; --- more work afterwards
define void @sample() {
  call void (...) @llvm.experimental.deoptimize() [ "deopt"() ] ; error[deoptimize]: followed by a `ret`
  fence seq_cst
  ret void
}

; --- two conventions
declare i8 @llvm.experimental.deoptimize.i8(...)
declare preserve_mostcc i16 @llvm.experimental.deoptimize.i16(...) ; error[deoptimize]: the same calling convention

; --- valid
define void @sample(i1 %holds) {
  call void (i1, ...) @llvm.experimental.guard(i1 %holds) [ "deopt"() ]
  call void (...) @llvm.experimental.deoptimize() [ "deopt"() ]
  ret void
}
