define void @f(i32 %n) {
  %slot = alloca i32
  store i32 -1, ptr %slot
  %divisor = load i32, ptr %slot
  sdiv i32 -2147483648, %divisor ; warning[division-overflow]: the least `i32`
  srem i8 -128, -1 ; warning[division-overflow]
  sdiv <2 x i8> <i8 1, i8 -128>, splat (i8 -1) ; warning[division-overflow]
  sdiv <2 x i8> <i8 -128, i8 1>, <i8 1, i8 -1>
  sdiv i32 -2147483647, -1
  sdiv i32 %n, -1
  udiv i8 -128, -1
  ret void
}
