define void @slots(i32 %n) {
entry:
  %first = alloca i32
  br label %later
later:
  %fixed = alloca i32, i32 4 ; warning[alloca-outside-entry]
  %sized = alloca i32, i32 %n
  br label %loop
loop:
  %growing = alloca i32 ; warning[alloca-in-loop]
  br label %loop
}
