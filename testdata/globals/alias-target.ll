; --- valid
@g = global [2 x i32] zeroinitializer
@a = weak_odr alias i32, ptr @g
@b = weak alias i32, ptr @a
@c = alias i32, getelementptr (i32, ptr @b, i32 1)
@d = alias i8, inttoptr (i64 4096 to ptr)

; --- not a pointer
@a = alias i32, i32 0 ; error[alias-target]: not for `i32`

; --- null
@a = alias i32, ptr inttoptr (i64 0 to ptr) ; error[alias-target]: must be a global

; --- undefined
@a = alias i32, ptr getelementptr (i8, ptr poison, i64 1) ; error[alias-target]: must be a global

; --- declaration
@g = external global [2 x i32]
@a = alias i32, ptr getelementptr (i32, ptr @g, i32 1) ; error[alias-target]: only declared

; --- weak
@g = global i32 0
@w = weak alias i32, ptr @g
@a = alias i32, ptr getelementptr (i8, ptr @w, i32 0) ; error[alias-target]: may replace

; --- semantic interposition
@g = global i32 0
@w = alias i32, ptr @g
@a = alias i32, ptr @w ; error[alias-target]: may replace
!llvm.module.flags = !{!0}
!0 = !{i32 1, !"SemanticInterposition", i32 1}

; --- available_externally
@g = global i32 0
@a = available_externally alias i32, ptr @g ; error[alias-target]: with that linkage too

; --- a cycle is reported once
@in = alias i32, ptr @a
@a = alias i32, ptr @b ; error[alias-target]: leads back to itself
@b = alias i32, ptr @a

; --- pointee
; llvm: 14
@g = global i32 0
@a = alias i8, i32* @g ; error[alias-target]: points to `i32`
