; --- valid
@a = private default global i32 0
@b = weak hidden global i32 0

; --- variable
@g = private hidden global i32 0 ; error[visibility]: `hidden`

; --- function
define internal protected void @f() { ; error[visibility]: `protected`
  ret void
}
