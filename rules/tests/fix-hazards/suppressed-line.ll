; LLVM 16: the line whose finding is suppressed stays.
define i32 @f(i32 %a, i32 %b) {
  %x = or disjoint i32 %a, %b
  %y = or disjoint i32 %x, 4 ; irsem-disable-line unsupported-keyword
  ret i32 %y
}
