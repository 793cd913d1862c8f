@fits = global { i8, i8, i1, i1, i64, i128 } { i8 255, i8 -128, i1 1, i1 -1, i64 18446744073709551615, i128 -1 }
@above = global i8 256 ; warning[literal-overflow]: does not fit in `i8`
@below = global i8 -129 ; warning[literal-overflow]
@flag = global i1 2 ; warning[literal-overflow]: `i1`
@wide = global i64 18446744073709551616 ; warning[literal-overflow]: `i64`

define i32 @scale(i32 %x) {
  %scaled = mul i32 %x, 10000000000 ; warning[literal-overflow]: `i32`
  ret i32 %scaled
}
