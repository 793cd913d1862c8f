; --- a compiler that closes every block
define void @first() {
entry:
  ret void
  br label %end ; warning[redundant-terminator]: follows the `ret` that ends `entry`
end:
  ret void
}

define void @second(ptr %p) {
entry:
  ret void
  br label %end ; warning[redundant-terminator]
  unreachable
end:
  ret void
  store i32 1, ptr %p ; warning[after-terminator]
  ret void
}

; --- the numbers count the hidden block
define i32 @counted(i32 %n) {
entry:
  ret i32 0
  br label %end ; warning[redundant-terminator]
end:
  %1 = add i32 %n, 1
  ret i32 %1
}

; --- the same branch again
define void @again() {
  br label %end
  br label %end ; warning[redundant-terminator]
end:
  ret void
}

; --- a return for the end of the function
define i32 @fallback() {
  ret i32 1
  ret i32 0 ; warning[redundant-terminator]
}
