; --- the old form
@p = global ptr getelementptr ([1 x ptr], ptr @p, i32 0, inrange i32 0) ; error[gep-inrange]: no longer stands before an index

; --- the old form, earlier
; llvm: 16
@p = global ptr getelementptr ([1 x ptr], ptr @p, i32 0, inrange i32 0)

; --- before the base
; llvm: 16
@p = global ptr getelementptr (ptr, inrange ptr @p, i32 0) ; error[syntax]: found `inrange`

; --- before two indices
; llvm: 16
@p = global ptr getelementptr ([1 x ptr], ptr @p, inrange i32 0, inrange i32 0) ; error[syntax]: found `inrange`

; --- the new form, earlier
; llvm: 16
@p = global ptr getelementptr inrange(0, 8) (ptr, ptr @p, i32 0) ; error[gep-inrange]: takes no bounds

; --- empty
@p = global ptr getelementptr inrange(8, 8) (ptr, ptr @p, i32 0) ; error[gep-inrange]: is empty

; --- empty once cut to the index width
target datalayout = "p:16:16"
@p = global ptr getelementptr inrange(0, 32768) (ptr, ptr @p, i32 0) ; error[gep-inrange]: from 0 up to -32768
