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

; --- appending meets a weak variable
@list = weak global [1 x i32] [i32 1]
; +++
@list = appending global [1 x i32] [i32 2] ; warning[duplicate-symbol]: is `appending` here, but not in another file

; --- appending arrays of another type, constness, section and alignment
@type = appending global [1 x i32] [i32 1]
@constness = appending global [1 x i32] [i32 1]
@section = appending global [1 x i32] [i32 1], section "x"
@alignment = appending global [1 x i32] [i32 1], align 4
; +++
@type = appending global [1 x i64] [i64 1] ; warning[duplicate-symbol]: of the type `i64` here, but `i32`
@constness = appending constant [1 x i32] [i32 1] ; warning[duplicate-symbol]: is `constant` here, but is not
@section = appending global [1 x i32] [i32 1], section "y" ; warning[duplicate-symbol]: is in the section `"y"` here
@alignment = appending global [1 x i32] [i32 1], align 8 ; warning[duplicate-symbol]: has `align 8` here, but has `align 4`

; --- one of LLVM's own arrays without its section
@a = global i32 0
@llvm.used = appending global [1 x ptr] [ptr @a], section "llvm.metadata"
; +++
@b = global i32 0
@llvm.used = appending global [1 x ptr] [ptr @b] ; warning[duplicate-symbol]: names no section here

; --- elements of one name that differ deep inside
%entry = type { { { { { i32 } } } } }
@list = appending global [1 x %entry] zeroinitializer
; +++
%entry = type { { { { { i64 } } } } }
@list = appending global [1 x %entry] zeroinitializer ; warning[duplicate-symbol]: which another file defines differently

; --- comdats of different sizes
$v = comdat samesize
@v = global i32 0, comdat
; +++
$v = comdat samesize ; warning[duplicate-symbol]: `@v` has 8 bytes here and 4
@v = global i64 0, comdat

; --- comdats of different contents
$v = comdat exactmatch
@v = global float 1.0, comdat
; +++
$v = comdat exactmatch ; warning[duplicate-symbol]: another initializer
@v = global float 2.0, comdat

; --- a function cannot be compared by size
$f = comdat largest
define void @f() comdat {
  ret void
}
; +++
$f = comdat largest ; warning[duplicate-symbol]: `@f` has to be a variable
define void @f() comdat {
  ret void
}

; --- a member that the larger comdat lacks
$v = comdat largest
@v = global i32 0, comdat
@extra = global i32 0, comdat($v) ; warning[duplicate-symbol]: is still used
@user = global ptr @extra
; +++
$v = comdat largest
@v = global i64 0, comdat

; --- comdats and arrays that agree, however they are spelled
$size = comdat samesize
$text = comdat exactmatch
$unused = comdat any
%one = type { i32 }
@size = global i32 1, comdat
@text = global [2 x i8] c"a\00", comdat
@unused = linkonce global i32 0, comdat
@list = appending global [1 x %one] zeroinitializer
; +++
$size = comdat samesize
$text = comdat exactmatch
$unused = comdat samesize
%other = type { i32 }
@size = global float 2.0, comdat
@text = global [2 x i8] [i8 97, i8 0], comdat
@unused = linkonce global i32 0, comdat
@list = appending global [2 x %other] zeroinitializer

; --- a declaration between two parts changes the array
@named = appending unnamed_addr global [1 x i32] [i32 1]
@seen = appending global [1 x i32] [i32 1]
; +++
@named = external global [1 x i32]
@seen = external hidden global [1 x i32]
; +++
@named = appending unnamed_addr global [1 x i32] [i32 2] ; warning[duplicate-symbol]: is `unnamed_addr` here, but not
@seen = appending global [1 x i32] [i32 2] ; warning[duplicate-symbol]: has `default` visibility here, but `hidden`
