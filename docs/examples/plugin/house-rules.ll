; --- an instruction outside the profile
define i32 @half(i32 %n) {
  %half = sdiv i32 %n, 2 ; error[house/only-known-instructions]: cannot translate `sdiv`
  ret i32 %half
}

; --- a variadic function
declare i32 @log_all(ptr, ...) ; warning[house/no-varargs]: `@log_all` is variadic

; --- only the flags are reported
define i32 @next(i32 %n) {
  %wrapping = add i32 %n, 1
  %poisonous = add nuw nsw i32 %wrapping, 1 ; warning[house/wrapping-arithmetic]
  ret i32 %poisonous
}
