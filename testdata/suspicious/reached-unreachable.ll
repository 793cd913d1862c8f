; --- reached
declare i32 @putchar(i32)
define i32 @sign(i32 %n) {
entry:
  %negative = icmp slt i32 %n, 0
  br i1 %negative, label %minus, label %plus
minus:
  ret i32 -1
plus:
  unreachable ; warning[reached-unreachable]: every run of the program
}
define void @greet() {
  call i32 @putchar(i32 33)
  unreachable ; warning[reached-unreachable]: `@greet` has no `ret`
}
define i32 @twice(i32 %n, i1 %c) {
entry:
  br i1 %c, label %same, label %double
same:
  ret i32 %n
double:
  %sum = add i32 %n, %n
  unreachable ; warning[reached-unreachable]: a result is worked out
}
define i32 @main() {
  call i32 @sign(i32 -5)
  call i32 @sign(i32 5)
  ret i32 0
}

; --- not known to be reached
declare void @panic()
declare void @exit(i32)
define void @stub() {
  unreachable
}
define void @fail() {
entry:
  call void @panic()
  br label %after
after:
  unreachable
}
define i32 @main(i32 %count) {
entry:
  switch i32 %count, label %never [ i32 1, label %stop ]
stop:
  call void @exit(i32 0)
  unreachable
never:
  unreachable
}
