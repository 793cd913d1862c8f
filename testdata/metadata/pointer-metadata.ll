; --- valid
define void @f(ptr %p, i64 %n) {
  %a = load ptr, ptr %p, !nonnull !{}, !align !{i64 4294967296}, !dereferenceable !{i64 0}, !invariant.group !{}
  %b = inttoptr i64 %n to ptr, !dereferenceable_or_null !{i64 8}, !nofree !{}
  store ptr %a, ptr %p, !captures !{!"address", !"read_provenance"}
  ret void
}

; --- on a call
declare ptr @g()

define void @f() {
  %v = call ptr @g(), !nonnull !{} ; error[pointer-metadata]: not on `call`
  ret void
}

; --- on an integer
define void @f(ptr %p) {
  %v = load i8, ptr %p, !dereferenceable !{i64 8} ; error[pointer-metadata]: this one is `i8`
  ret void
}

; --- on a vector of pointers
define void @f(ptr %p) {
  %v = load <2 x ptr>, ptr %p, !align !{i64 8} ; error[pointer-metadata]: needs a pointer result
  ret void
}

; --- nonnull with an operand
define void @f(ptr %p) {
  %v = load ptr, ptr %p, !nonnull !{i1 true} ; error[pointer-metadata]: no operands
  ret void
}

; --- nonnull with an operand on LLVM 15
; llvm: 15
define void @f(ptr %p) {
  %v = load ptr, ptr %p, !nonnull !{i1 true}
  ret void
}

; --- a narrow size
define void @f(ptr %p) {
  %v = load ptr, ptr %p, !dereferenceable_or_null !{i32 8} ; error[pointer-metadata]: not `i32 8`
  ret void
}

; --- an odd alignment
define void @f(ptr %p) {
  %v = load ptr, ptr %p, !align !{i64 12} ; error[pointer-metadata]: power of two
  ret void
}

; --- a huge alignment
define void @f(ptr %p) {
  %v = load ptr, ptr %p, !align !{i64 8589934592} ; error[pointer-metadata]: up to 2^32
  ret void
}

; --- a debug node
define void @f(ptr %p) {
  %v = load ptr, ptr %p, !align !0 ; error[pointer-metadata]: must be a tuple, not a `!DIFile`
  ret void
}

!0 = !DIFile(filename: "a.c", directory: "/")

; --- invariant.group on a call
declare void @g()

define void @f() {
  call void @g(), !invariant.group !{} ; error[pointer-metadata]: `load` or `store`
  ret void
}

; --- nofree on a load
define void @f(ptr %p) {
  %v = load ptr, ptr %p, !nofree !{} ; error[pointer-metadata]: belongs on `inttoptr`
  ret void
}

; --- captures of an integer
define void @f(ptr %p) {
  store i8 0, ptr %p, !captures !{!"address"} ; error[pointer-metadata]: stores `i8`
  ret void
}

; --- captures of nothing
define void @f(ptr %p) {
  store ptr null, ptr %p, !captures !{!"none"} ; error[pointer-metadata]: not `!"none"`
  ret void
}
