; LLVM 22: the buffer keeps its 32 bytes, so `strcat` leaves @count at 7.
@buffer = global [32 x i8] c"hi\00"
@count = global i8 7
@tail = constant [7 x i8] c" there\00"
@format = constant [4 x i8] c"%d\0A\00"

declare ptr @strcat(ptr, ptr)
declare i32 @printf(ptr, ...)

define i32 @main() {
  call ptr @strcat(ptr @buffer, ptr @tail)
  %byte = load i8, ptr @count
  %n = zext i8 %byte to i32
  call i32 (ptr, ...) @printf(ptr @format, i32 %n)
  ret i32 0
}
