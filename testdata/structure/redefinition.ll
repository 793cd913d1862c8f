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
; --- a module that was appended to itself
target triple = "x86_64-unknown-linux-gnu"
@0 = global i32 1
define i32 @main() {
  ret i32 0
}
target triple = "x86_64-unknown-linux-gnu"
@0 = global i32 1 ; error[redefinition]: the module starts over
define i32 @main() {
  ret i32 0
}
; --- a second run of the generator, with other output
declare i32 @puts(ptr)
define i32 @main() {
  ret i32 0
}
declare i32 @puts(ptr) ; error[redefinition]: like 1 other name
@new = global i32 1
define i32 @main() {
  ret i32 1
}
; --- declarations before the definitions are no second module
declare void @first()
declare void @second()
define void @first() { ; error[redefinition]: is already defined
  ret void
}
define void @second() { ; error[redefinition]: is already defined
  ret void
}
