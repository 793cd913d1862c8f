declare ptr @malloc(i64)
declare void @free(ptr)

define i32 @main() {
  %cell = call ptr @malloc(i64 4)
  store i32 7, ptr %cell
  call void @free(ptr %cell)
  %value = load i32, ptr %cell
  ret i32 %value
}
