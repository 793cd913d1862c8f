; --- a vector
define void @f(<2 x i8> %v) {
  %x = extractvalue <2 x i8> %v, 0 ; error[aggregate-index]: must be a struct or an array
  ret void
}

; --- past an array's end, and no echo at the use
define void @f([2 x i8] %a) {
  %x = extractvalue [2 x i8] %a, 2 ; error[aggregate-index]: which has 2 elements
  %y = add i8 %x, 1
  ret void
}

; --- too deep
define void @f({ i8 } %s) {
  %x = extractvalue { i8 } %s, 0, 0 ; error[aggregate-index]: steps into `i8`
  ret void
}

; --- a huge index
define void @f() {
  %x = extractvalue [9999999999 x i8] poison, 4294967296 ; error[aggregate-index]: more than 32 bits
  ret void
}

; --- the inserted value
define void @f({ i8, [2 x i16] } %s) {
  %t = insertvalue { i8, [2 x i16] } %s, i8 1, 1, 0 ; error[aggregate-index]: must be `i16`, not `i8`
  ret void
}

; --- nested members
define void @f({ i8, [2 x i16] } %s) {
  %x = extractvalue { i8, [2 x i16] } %s, 1, 1
  %t = insertvalue { i8, [2 x i16] } %s, i16 %x, 1, 0
  ret void
}
