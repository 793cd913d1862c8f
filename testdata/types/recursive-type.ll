; --- directly, and no echo at its uses
%Chain = type { i64, %Chain } ; error[recursive-type]: `%Chain` holds itself
define void @f() {
  %head = alloca %Chain, align 8
  ret void
}

; --- through others, reported where the cycle closes
%Outer = type { %A }
%A = type { [0 x %B] }
%B = type { { i8, %A }, %B } ; error[recursive-type]: `%B` holds itself

; --- two cycles
%A = type { %B, %A } ; error[recursive-type]: `%A` holds itself
%B = type { target("box", %B) } ; error[recursive-type]: `%B` holds itself

; --- through pointers
; llvm: 14
%A = type { %B* }
%B = type { %A*, %A, void (%B)* }

; --- shared, but not cyclic
%Top = type { %Left, %Right }
%Left = type { %Leaf }
%Right = type { %Leaf, %Left }
%Leaf = type {}
