; LLVM 22: a poison byte does not spread to its neighbour, so `main` returns 0.
define i32 @main() {
  %from = alloca i32
  %to = alloca i32
  %second = getelementptr i8, ptr %from, i64 1
  store i8 0, ptr %from
  store i8 poison, ptr %second
  %bytes.245 = load <2 x i8>, ptr %from, align 1
  %frozen.245 = freeze <2 x i8> %bytes.245
  %raw = bitcast <2 x i8> %frozen.245 to i16
  store i16 %raw, ptr %to
  %first = load i8, ptr %to
  %bytes.328 = load <4 x i8>, ptr %from, align 1
  %frozen.328 = freeze <4 x i8> %bytes.328
  %1 = bitcast <4 x i8> %frozen.328 to <2 x i16>
  %frozen.370 = freeze <2 x i8> <i8 0, i8 poison>
  %2 = bitcast <2 x i8> %frozen.370 to i16
  store <2 x i16> %1, ptr %to, align 1
  store i16 %2, ptr %to
  %again = load i8, ptr %to
  %both = or i8 %first, %again
  %code = zext i8 %both to i32
  ret i32 %code
}
