; --- a local, without echoes in types and dominance
define i64 @again(i32 %n) {
  %x = add i32 %n, 1
  %x = zext i32 %x to i64 ; error[redefinition]: `%x` is already defined
  ret i64 %x
}
; --- a label and a parameter
define void @clash(i1 %done) {
entry:
  br i1 %done, label %done, label %done
done: ; error[redefinition]
  ret void
}
; --- a declaration and its definition
declare void @run()
define void @run() { ; error[redefinition]: `@run`
  ret void
}
; --- parameters of a declaration
declare void @pair(i32 %a, i32 %a) ; error[redefinition]
; --- a type
%Node = type opaque
%Node = type { i32 } ; error[redefinition]
; --- a comdat
$group = comdat any
$group = comdat any ; error[redefinition]
; --- a node
!0 = !{}
!0 = !{} ; error[redefinition]: `!0`
; --- valid: groups and named metadata are joined
attributes #0 = { nounwind }
attributes #0 = { cold }
!list = !{!0}
!list = !{!0}
!0 = !{}
