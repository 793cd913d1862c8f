; --- a value, once
define i32 @typo(i32 %count) {
  %a = add i32 %cuont, 1 ; error[undefined-name]: `%cuont` is not defined in `@typo`
  %b = add i32 %cuont, %a
  ret i32 %b
}
; --- a label, without an echo in the phi
define i32 @jump() {
entry:
  br label %dnoe ; error[undefined-name]: the label `%dnoe`
done:
  %a = phi i32 [ 0, %entry ]
  ret i32 %a
}
; --- a function
define void @greet() {
  call void @hello() ; error[undefined-name]: `@hello` is not defined
  ret void
}
; --- a type, without echoes
%Outer = type { %Inner } ; error[undefined-name]: the type `%Inner`
define void @build() {
  %a = alloca %Inner
  %b = alloca %Outer
  ret void
}
; --- a comdat
@shared = global i32 0, comdat ; error[undefined-name]: the comdat `$shared`
; --- a node
!list = !{!3} ; error[undefined-name]: `!3`
; --- a local outside a function
@cell = global ptr %cell ; error[undefined-name]: means nothing outside a function
; --- inside metadata
declare void @llvm.write_register.i32(metadata, i32)
define void @note() {
  call void @llvm.write_register.i32(metadata !{ptr @gone}, i32 0) ; error[undefined-name]: `@gone`
  ret void
}
; --- valid: forward references of every kind
; llvm: 14
@head = global %A* @a
%A = type { %B*, { i32, %A* } }
%B = type { %A*, %List }
%List = type { %List* }
@a = global %A zeroinitializer, comdat($late)
$late = comdat any
define void @ping() {
  call void @pong(), !note !0
  ret void
}
define weak void @pong() {
  call void @ping() #7
  ret void
}
!0 = !{!0, !1}
!1 = !{%A* @a}
; --- valid: metadata may name an `llvm.*` global that is gone
!list = !{!0}
!0 = !{ptr @llvm.used}
