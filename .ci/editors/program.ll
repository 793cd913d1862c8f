@text = constant [13 x i8] c"counted to 4\00"
declare i32 @puts(ptr)

define i32 @main(i32 %argc) {
  %numbers = alloca [4 x i32]
  call i32 @puts(ptr @text)
  %index = add i32 %argc, 3
  %place = getelementptr i32, ptr %numbers, i32 %index
  store i32 1, ptr %place
  ret i32 0
}
