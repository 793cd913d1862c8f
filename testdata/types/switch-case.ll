; --- a pointer
define void @f(ptr %p) {
  switch ptr %p, label %done [ ptr null, label %done ] ; error[switch-case]: the condition of `switch` must be an integer
done:
  ret void
}

; --- another type, reported once
define void @f(i8 %x) {
  switch i8 %x, label %done [
    i32 1, label %done ; error[switch-case]: must be `i8`, not `i32`
    i32 2, label %done
  ]
done:
  ret void
}

; --- a variable
define void @f(i8 %x, i8 %y) {
  switch i8 %x, label %done [ i8 %y, label %done ] ; error[switch-case]: must be a constant number
done:
  ret void
}

; --- an address
define void @f(i64 %x) {
  switch i64 %x, label %done [ i64 ptrtoint (ptr @f to i64), label %done ] ; error[switch-case]: must be a constant number
done:
  ret void
}

; --- a repeat after folding
define void @f(i8 %x) {
  switch i8 %x, label %done [
    i8 2, label %done
    i8 add (i8 1, i8 1), label %done ; error[switch-case]: already has a case
  ]
done:
  ret void
}

; --- wide numbers that differ
define void @f(i128 %x) {
  switch i128 %x, label %done [
    i128 zeroinitializer, label %done
    i128 18446744073709551616, label %done
    i128 18446744073709551617, label %done
  ]
done:
  ret void
}
