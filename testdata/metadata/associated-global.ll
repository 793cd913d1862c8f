; --- valid
@a = global i8 0, !associated !{ptr @b}, !implicit.ref !{ptr @b}, !implicit.ref !{ptr @c}
@b = external global i8, !associated !{ptr null}
@c = global i16 0, !associated !{ptr getelementptr (i8, ptr @c, i64 1)}

; --- empty
@a = global i8 0, !associated !{} ; error[associated-global]: takes 1 operand

; --- empty on LLVM 16
; llvm: 16
@a = global i8 0, !associated !{}

; --- a number
declare !associated !{i32 1} void @f() ; error[associated-global]: needs a pointer

; --- itself
@a = global i8 0, !associated !{ptr @a} ; error[associated-global]: to itself

; --- itself through an alias and a cast
@a = global i8 0, !associated !{ptr addrspace(1) addrspacecast (ptr @b to ptr addrspace(1))} ; error[associated-global]: to itself
@b = alias i8, ptr @a

; --- a second reference
@a = global i8 0, !implicit.ref !{ptr null}, !implicit.ref !{ptr @a} ; error[associated-global]: to itself

; --- a reference from a declaration
@a = external global i8, !implicit.ref !{ptr null} ; error[associated-global]: only declared

; --- an inline history
; llvm: 23
define void @f(ptr %p) {
  call void @g(ptr %p), !inline_history !{ptr @g, null}
  ret void
}

declare void @g(ptr)

; --- a variable in an inline history
; llvm: 23
define void @f(ptr %p) {
  call void @g(ptr %p), !inline_history !{ptr @v} ; error[associated-global]: a function or `null`
  ret void
}

@v = global i8 0
declare void @g(ptr)
