; --- a parameter's attribute on a function
declare ptr @allocate(i64) nonnull ; error[attribute-place]: `nonnull` does not apply to a function

; --- a function's attribute on a parameter
declare void @log(i32 noinline) ; error[attribute-place]: `noinline` does not apply to a parameter

; --- a parameter's attribute on a result
declare readonly ptr @name() ; error[attribute-place]: `readonly` does not apply to a result

; --- in a group that nothing uses
attributes #0 = { noalias } ; error[attribute-place]: does not apply to a function

; --- in a shared group
declare void @first() #0
declare void @second() #0
attributes #0 = { nounwind noundef } ; error[attribute-place]: `noundef` does not apply

; --- on a variable
@count = global i32 0 nonnull ; error[attribute-place]: does not apply to a function

; --- on the declaration of an intrinsic
declare void @llvm.assume(i1 cold) ; error[attribute-place]: does not apply to a parameter

; --- stack alignment of a result
; llvm: 19
declare alignstack(8) i32 @count() ; error[attribute-place]: does not apply to a result

; --- builtin on a function
declare void @release() builtin ; error[attribute-place]: only to calls

; --- builtin on an intrinsic
declare void @llvm.trap() builtin ; error[attribute-place]: only to calls

; --- builtin through a shared group
declare void @first() #0
declare void @second() #0
attributes #0 = { builtin } ; error[attribute-place]: only to calls

; --- undefined matrix state on a function
declare void @tile() "aarch64_zt0_undef" ; error[attribute-place]: only to calls

; --- an aligned call
define void @run(ptr %task) {
  call void %task() align 4 ; error[attribute-place]: cannot have an alignment
  ret void
}

; --- an aligned callbr
; llvm: 15
define void @run() {
  callbr void asm "", ""() align 4 to label %done [] ; error[attribute-place]: cannot have an alignment
done:
  ret void
}

; --- a speculatable call
declare void @tick()
define void @run() {
  call void @tick() speculatable ; error[attribute-place]: only if its callee is
  ret void
}

; --- a speculatable call of an intrinsic
declare void @llvm.sideeffect() speculatable
define void @run() {
  call void @llvm.sideeffect() speculatable ; error[attribute-place]: only if its callee is
  ret void
}

; --- a preallocated call
define void @run(ptr %task) {
  call void %task() preallocated(i32) ; error[attribute-place]: llvm.call.preallocated.arg
  ret void
}

; --- late sret
declare void @make(i32, i32, ptr sret(i64)) ; error[attribute-place]: first or second parameter

; --- variadic sret
define void @run(ptr %task, ptr %out) {
  call void (...) %task(ptr sret(i64) %out) ; error[attribute-place]: variadic argument
  ret void
}

; --- early inalloca
declare void @take(ptr inalloca(i32), i32) ; error[attribute-place]: last parameter

; --- immarg on a plain function
declare void @shift(i32 immarg) ; error[attribute-place]: only to intrinsics

; --- immarg on the call alone
declare i32 @llvm.bswap.i32(i32)
define i32 @swapped() {
  %word = call i32 @llvm.bswap.i32(i32 immarg 1) ; error[attribute-place]: only if the callee's parameter is
  ret i32 %word
}

; --- jumptable on a call
; llvm: 23
declare void @entry()
define void @sample() {
  call void @entry() jumptable ; error[attribute-place]: not to a call
  ret void
}

; --- elementtype on a function
declare void @read(ptr elementtype(i32)) ; error[attribute-place]: intrinsics and inline assembly

; --- elementtype on a plain call
define void @run(ptr %task, ptr %cell) {
  call void %task(ptr elementtype(i32) %cell) ; error[attribute-place]: intrinsics and inline assembly
  ret void
}

; --- valid
@count = global i32 0 "section-hint" nounwind
declare noalias nonnull align 8 ptr @allocate(i64 noundef) nofree #0
declare void @method(ptr, ptr sret(i64))
declare void @take(ptr inalloca(i32), ...)
declare i32 @pure() speculatable
declare void @llvm.trap() #1
declare nocapture ptr @llvm.stacksave.p0()
define i32 @run(ptr %task) {
  call void %task() #1
  call void (...) %task(i32 immarg 1)
  %value = call i32 @pure() speculatable
  ret i32 %value
}
attributes #0 = { align=16 }
attributes #1 = { builtin }
