; --- a function, in each later file
define void @f() {
  ret void
}
; +++
define void @f() { ; warning[duplicate-symbol]: `@f` is defined in two files
  ret void
}
; +++
define void @f() { ; warning[duplicate-symbol]
  ret void
}

; --- a variable and a function
@f = global i32 0
; +++
define void @f() { ; warning[duplicate-symbol]
  ret void
}

; --- an alias
@f = alias i32, ptr @g
@g = internal global i32 0
; +++
@f = constant i8 0 ; warning[duplicate-symbol]

; --- a comdat does not cover a definition outside it
$f = comdat any
define void @f() comdat {
  ret void
}
; +++
define void @f() { ; warning[duplicate-symbol]
  ret void
}

; --- a comdat that may not be dropped
$f = comdat nodeduplicate
define void @f() comdat {
  ret void
}
; +++
$f = comdat nodeduplicate
define void @f() comdat { ; warning[duplicate-symbol]
  ret void
}

; --- selection kinds that differ
$v = comdat any
@v = weak global i32 0, comdat
; +++
$v = comdat samesize ; warning[duplicate-symbol]: is `samesize` here, but `any`
@v = weak global i32 0, comdat

; --- appending meets an ordinary variable
@list = appending global [1 x i32] [i32 1]
; +++
@list = global [1 x i32] [i32 2] ; warning[duplicate-symbol]

; --- the linker may choose
define void @f() {
  ret void
}
@c = common global i32 0
@list = appending global [1 x i32] [i32 1]
$v = comdat any
@v = global i32 0, comdat
; +++
define weak void @f() {
  ret void
}
@c = common global i64 0
@list = appending global [1 x i32] [i32 2]
$v = comdat largest
@v = global i32 0, comdat
; +++
define linkonce_odr void @f() {
  ret void
}
@c = global i64 1
; +++
define available_externally void @f() {
  ret void
}
; +++
define internal void @f() {
  ret void
}
; +++
@0 = global i32 0
; +++
@0 = global i32 0
