; --- defined and never sized
; llvm: 15
%Tree = type { i32, [2 x %Branch] }
%Branch = type { %Tree } ; warning[infinite-type]: `%Branch` holds itself by value
%List = type { i32, %List* }

; --- the error says it all
; llvm: 19
%Chain = type { i32, %Chain }

define void @build() {
  %head = alloca %Chain ; error[unsized-type]
  ret void
}
