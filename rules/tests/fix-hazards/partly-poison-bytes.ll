; LLVM 22: a poison byte does not spread to its neighbour, so `main` returns 0.
define i32 @main() {
  %from = alloca i32
  %to = alloca i32
  %second = getelementptr i8, ptr %from, i64 1
  store i8 0, ptr %from
  store i8 poison, ptr %second
  %raw = load b16, ptr %from
  store b16 %raw, ptr %to
  %first = load i8, ptr %to
  %1 = load <2 x b16>, ptr %from, align 1
  %2 = bitcast <2 x b8> <b8 0, b8 poison> to b16
  store <2 x b16> %1, ptr %to, align 1
  store b16 %2, ptr %to
  %again = load i8, ptr %to
  %both = or i8 %first, %again
  %code = zext i8 %both to i32
  ret i32 %code
}
