define double @main() { ; warning[main-signature]: returns `double`
  ret double 0.0
}

; --- one bit is not a byte
define i1 @main(i32 %count) { ; warning[main-signature]: returns `i1`
  %is_odd = trunc i32 %count to i1
  ret i1 %is_odd
}

; --- unless it is a constant
define i1 @main() {
  %known = and i1 true, false
  ret i1 %known
}

; --- the count comes first
define i32 @main(ptr %arguments) { ; warning[main-signature]: parameter 1 of `@main` is `ptr`
  %first = load i32, ptr %arguments
  ret i32 %first
}

; --- the arguments are not numbers
define i32 @main(i32 %left, i32 %right) { ; warning[main-signature]: passes a pointer to the arguments
  %sum = add i32 %left, %right
  ret i32 %sum
}

; --- wider integers work, and so does what is not used
define i64 @main(i64 %count, ptr %arguments, double %unused) {
  ret i64 %count
}

; --- it never returns
declare void @exit(i32)
define void @main() {
  call void @exit(i32 0)
  ret void
}

; --- no operating system
target triple = "thumbv7m-none-eabi"
define void @main() {
  ret void
}

; --- a quantum program
define void @main() "entry_point" {
  ret void
}

; --- hidden from the linker
define internal i32 @main() { ; warning[main-signature]: the linker cannot see it
  ret i32 0
}
