; --- a held struct, reported once
%Line = type { %Point, %Point }
define void @f(ptr %p) {
  %line = alloca %Line ; error[type-order]: the members of `%Point`
  %y = getelementptr %Point, ptr %p, i32 0, i32 1
  ret void
}
%Point = type { i32, i32 }

; --- a constant getelementptr
@size = global ptr getelementptr (%Point, ptr null, i32 1) ; error[type-order]: only defined further down
%Point = type { i32, i32 }

; --- a packed constant
@empty = global %Empty <{}> ; error[type-order]: only defined further down
%Empty = type <{}>

; --- extractvalue
; llvm: 19
define void @f(%Point %point) {
  %x = extractvalue %Point %point, 0 ; error[type-order]: only defined further down
  ret void
}
%Point = type { i32, i32 }

; --- zeroinitializer
@origin = global %Point zeroinitializer ; error[type-order]: only defined further down
%Point = type { i32, i32 }

; --- a parameter
declare void @draw(%Point) ; error[type-order]: only defined further down
%Point = type { i32, i32 }

; --- a function type
%Draw = type void (%Point) ; error[type-order]: only defined further down
%Point = type { i32, i32 }

; --- an aligned load
define void @f(ptr %p) {
  %point = load %Point, ptr %p, align 4 ; error[type-order]: only defined further down
  ret void
}
%Point = type { i32, i32 }

; --- an argument
define void @f(ptr %make, ptr %draw) {
  %point = call %Point %make()
  call void %draw(%Point %point) ; error[type-order]: only defined further down
  ret void
}
%Point = type { i32, i32 }

; --- values, earlier
; llvm: 19
@origin = global %Point zeroinitializer
define void @f(%Point %point, ptr %p) {
  store %Point %point, ptr %p, align 4
  %copy = load %Point, ptr %p, align 4
  ret void
}
%Point = type { i32, i32 }

; --- only named
@elsewhere = external global %Point
declare %Point @make()
define void @f() {
  %slot = alloca %Point, align 4
  %point = call %Point @make()
  %same = freeze %Point %point
  ret void
}
%Point = type { i32, i32 }
