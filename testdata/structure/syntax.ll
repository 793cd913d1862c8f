; --- five unrelated faults, one of them syntax
@total = global i32 0
@total = global i32 1 ; error[redefinition]
define i32 @faults(i1 %flag, i32 %n, i64 %wide) {
entry:
  %sum = add i32 %n 1 ; error[syntax]: expected `,`, found `1`
  %mixed = mul i32 %sum, %wide ; error[value-type]
  br i1 %flag, label %side, label %done
side:
  %twice = mul i32 %mixed, %missing ; error[undefined-name]
  br label %done
done:
  ret i32 %twice ; error[dominance]
}
; --- each broken statement costs only itself
define i32 @statements(ptr %cell) {
entry:
  %a = laod i32, ptr %cell ; error[syntax]: expected an instruction, found `laod`
  %b = add i32 %a, ; error[syntax]: expected a value after `,`
  %c = load i32, ptr %cell, algin 4 ; error[syntax]: found `algin`
  %d add i32 %b, %c ; error[syntax]
  store %d, ptr %cell ; error[syntax]
  %e = add i32 %d, 1 2 ; error[syntax]: the end of the instruction
  br lable %done ; error[syntax]: found `lable`
done:
  %f = phi i32 [ %e, %entry ]
  ret i32 %f
}
; --- each broken entity costs only itself
%Pair = type { i32 i32 } ; error[syntax]
@count = globl i32 0 ; error[syntax]: found `globl`
declare void @take(i32, ; error[syntax]
!0 = !{i32 1 ; error[syntax]
define void @broken(i32 %n { ; error[syntax]
  %sum = add i32 %n, 1
  ret void
}
defin void @misspelt() { ; error[syntax]: expected a definition or a declaration
entry:
%sum = add i32 1, 1
ret void
}
define void @user() {
  %pair = alloca %Pair
  store i32 1, ptr @count, !note !0
  call void @take(i32 1)
  call void @broken(i32 1)
  call void @misspelt()
  call void @absent() ; error[undefined-name]
  ret void
}
; --- a missing brace
define void @open() {
  ret void ; error[syntax]: expected `}`
define void @next() {
  call void @open()
  ret void
}
; --- a missing brace before a type of several lines
define void @open() {
  ret void ; error[syntax]: expected `}`
%Pair = type {
  i32, i32
}
@pair = external global %Pair
; --- a missing brace in an indented module
  define void @open() {
    ret void ; error[syntax]: to end `@open`
  define void @next() {
    call void @open()
    ret void
  }
; --- globals and a declaration inside a function
define i32 @main() {
entry:
@text = constant [3 x i8] c"hi\00" ; error[syntax]: a global cannot stand inside a function
@pair = global { i32, ptr } {
  i32 1, ptr getelementptr (i8, ptr @text, i32 1)
}
  call i32 @puts(ptr @text)
  declare i32 @puts(ptr) ; error[syntax]: a declaration cannot
  call void @absent() ; error[undefined-name]
  ret i32 0
}
@user = global ptr @pair
; --- functions inside a function
define i32 @outer() {
entry:
  %a = call i32 @inner()
define i32 @inner() { ; error[syntax]: a function definition cannot
entry:
  %a = add i32 1, 1
  ret i32 %a
}
define void @second() {
  ret void
}
  call void @second()
  ret i32 %a
}
; --- a type and a node inside a function
define void @typed() {
  %Pair = type { i32, i32 } ; error[syntax]: a type definition cannot
  %pair = alloca %Pair
  !0 = !{} ; error[syntax]: a metadata definition cannot
  ret void, !note !0
}
; --- instructions with no `define`
%x = alloca i32 ; error[syntax]: outside any function
store i32 1, ptr %x
@text = constant [3 x i8] c"hi\00"
%v = load i32, ptr %x
ret i32 %v
; --- a brace that comes too early
define i32 @early(i1 %flag) {
  br i1 %flag, label %yes, label %no
yes:
  %a = add i32 1, 1
}
  ret i32 %a ; error[syntax]: outside any function
no:
  ret i32 0
}
; --- a file that was cut off
define void @cut() {
  call i32 @puts(ptr @text)
  br label %next ; error[syntax]: the file ends inside `@cut`
; --- a stray brace
define void @stray() {
  %a = alloca { i32 }} ; error[syntax]
  %b = alloca i32
  ret void
}
; --- an unclosed string
@first = constant [2 x i8] c"ab ; error[syntax]: no closing quote
@second = constant [2 x i8] c"cd"
@both = global [2 x ptr] [ptr @first, ptr @second]
; --- a label with a sigil
define void @labelled() {
entry:
  br label %done
%done: ; error[syntax]
  ret void
}
; --- a pointer to `ptr`
declare void @take(ptr*) ; error[syntax]: found `*`
; --- a NUL in a name
@"a\00b" = global i32 0 ; error[syntax]: NUL
; --- valid: layout is free
define { i32 } @one_line() prefix { i32 } { i32 1 } !note !{} { ret { i32 } { i32 1 } } @after = global i32 0
define
void
@spread(i32
%n)
{
%sum
=
add i32 %n
, 1 br label %"quoted label" "quoted label": /* } */
call void asm "one
two }", ""()
ret void
}
@wide = global i256 -57896044618658097711785492504343953926634992332820282019728792003956564819968
@hex = global i32 u0xFF
