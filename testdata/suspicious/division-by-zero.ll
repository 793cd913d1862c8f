define void @divisions(i32 %x, <2 x i32> %v) {
entry:
  %slot = alloca i32
  store i32 0, ptr %slot
  %zero = load i32, ptr %slot
  udiv i32 %x, 0 ; warning[division-by-zero]: this `udiv` divides by zero
  srem i32 %x, %zero ; warning[division-by-zero]
  sdiv i32 %x, undef ; warning[division-by-zero]: `undef`, which may be zero
  urem <2 x i32> %v, zeroinitializer ; warning[division-by-zero]
  sdiv <2 x i32> %v, <i32 1, i32 poison> ; warning[division-by-zero]: a lane by `poison`
  sdiv <2 x i32> %v, splat (i32 2)
  sdiv i32 0, %x
  fdiv double 1.0, 0.0
  %fails = icmp eq i32 0, 0
  br i1 %fails, label %choose, label %checked
checked:
  sdiv i32 %x, 0
  ret void
choose:
  switch i32 %zero, label %other [ i32 0, label %done ]
other:
  sdiv i32 %x, %zero
  ret void
done:
  ret void
}
