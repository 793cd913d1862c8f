; --- another opcode's flag
define void @f(i32 %x) {
  %y = add exact i32 %x, 1 ; error[instruction-flags]: `add` does not take `exact`
  ret void
}

; --- no echo of a wrong opcode
define void @f(double %x) {
  %y = mul fast double %x, %x ; error[operand-type]
  ret void
}

; --- twice
define void @f(i32 %x) {
  %y = add nuw nsw nuw i32 %x, 1 ; error[instruction-flags]: `nuw` is given twice
  ret void
}

; --- inbounds twice
; llvm: 16
define void @f(ptr %p) {
  %q = getelementptr inbounds inbounds i8, ptr %p, i64 1 ; error[instruction-flags]: given twice
  ret void
}

; --- a later placement
; llvm: 16
define void @f(i32 %x) {
  %y = trunc nuw i32 %x to i8 ; error[instruction-flags]: does not take `nuw` in LLVM 16
  ret void
}

; --- fast-math on a cast
; llvm: 19
define void @f(float %x) {
  %y = fpext fast float %x to double ; error[instruction-flags]: does not take `fast` in LLVM 19
  ret void
}

; --- fast-math on integers
define void @f(i1 %c) {
  %y = select nnan i1 %c, i32 1, i32 2 ; error[instruction-flags]: needs a floating-point result
  ret void
}

; --- fast-math on a mixed struct
define void @f(ptr %callee) {
  %y = tail call fast { float, double } %callee() ; error[instruction-flags]: needs a floating-point result
  ret void
}

; --- fast-math on a struct
; llvm: 19
define void @f(ptr %callee) {
  %y = call fast { float, float } %callee() ; error[instruction-flags]: needs a floating-point result
  ret void
}

; --- fast-math on a constant
; llvm: 14
@sum = global float fadd fast (float 1.0, float 1.0) ; error[instruction-flags]: takes no fast-math flags

; --- valid flags
@sum = global i32 add nuw nsw nuw (i32 1, i32 1)
define void @f(i32 %x, float %y, ptr %p) {
  %shifted = shl nsw nuw i32 %x, 1
  %narrow = trunc nuw i32 %x to i8
  %real = uitofp nneg i32 %x to float
  %wide = fpext fast fast nnan float %y to double
  %next = getelementptr nuw inbounds nuw i8, ptr %p, i64 1
  %pair = tail call fast { float, float } %p()
  %rows = call nsz [2 x <2 x float>] %p()
  ret void
}

; --- an attachment hides the flags of a phi
define i32 @count() {
start:
  br label %end
end:
  %n = phi nnan i32 [ 0, %start ], !note !{}
  ret i32 %n
}
