; --- valid
declare void @g()

@unchecked = global i8 0, !prof !{}

define void @f(i1 %c, i8 %n, ptr %p) !prof !{!"function_entry_count", i64 9, i64 1234} {
  call void @g(), !prof !{!"branch_weights", i32 9}
  call void %p(), !prof !{!"VP", i32 0, i64 9, i64 1234, i64 9}
  %table = load ptr, ptr %p, !prof !{!"VP", i32 2, i64 9, i64 1234, i64 9}
  %v = select i1 %c, i8 1, i8 2, !prof !{!"unknown", !"some-pass"}
  br i1 %c, label %choose, label %done, !prof !{!"branch_weights", !"expected", i32 2000, i32 1}
choose:
  switch i8 %n, label %done [ i8 0, label %done ], !prof !{!"branch_weights", i32 1, i32 8}
done:
  ret void
}

; --- too few weights
define void @f(i1 %c) {
  %v = select i1 %c, i8 1, i8 2, !prof !{!"branch_weights", i32 1} ; error[profile-metadata]: takes 2 branch weights, but has 1
  ret void
}

; --- none for the default
define void @f(i8 %n) {
  switch i8 %n, label %done [ i8 0, label %done ], !prof !{!"branch_weights", i32 1} ; error[profile-metadata]: takes 2 branch weights
done:
  ret void
}

; --- two on a call
declare void @g()

define void @f() {
  call void @g(), !prof !{!"branch_weights", i32 1, i32 2} ; error[profile-metadata]: takes 1 branch weight
  ret void
}

; --- weights on a load
define void @f(ptr %p) {
  %v = load i8, ptr %p, !prof !{!"branch_weights", i32 1} ; error[profile-metadata]: not on `load`
  ret void
}

; --- a weight that is no integer
define void @f(i1 %c) {
  %v = select i1 %c, i8 1, i8 2, !prof !{!"branch_weights", i32 1, float 2.0} ; error[profile-metadata]: needs an integer
  ret void
}

; --- an origin on LLVM 16
; llvm: 16
define void @f(i1 %c) {
  %v = select i1 %c, i8 1, i8 2, !prof !{!"branch_weights", !"expected", i32 1, i32 2} ; error[profile-metadata]: no string before
  ret void
}

; --- callbr on LLVM 15
; llvm: 15
define void @f() {
  callbr void asm "", ""() to label %done [], !prof !{!"branch_weights", i32 1} ; error[profile-metadata]: takes no branch weights
done:
  ret void
}

; --- another name
define void @f(i1 %c) {
  %v = select i1 %c, i8 1, i8 2, !prof !{!"weights", i32 1} ; error[profile-metadata]: not `!"weights"`
  ret void
}

; --- another name on LLVM 19
; llvm: 19
define void @f(i1 %c) {
  %v = select i1 %c, i8 1, i8 2, !prof !{!"weights", i32 1}
  ret void
}

; --- an unknown profile without its pass
define void @f(i1 %c) {
  %v = select i1 %c, i8 1, i8 2, !prof !{!"unknown", !""} ; error[profile-metadata]: the name of a pass
  ret void
}

; --- the kind of a value profile
declare void @g()

define void @f() {
  call void @g(), !prof !{!"VP", i32 3, i64 1, i64 1, i64 1} ; error[profile-metadata]: from 0 to 2
  ret void
}

; --- a value without a count
declare void @g()

define void @f() {
  call void @g(), !prof !{!"VP", i32 0, i64 1, i64 1, i64 1, i64 2} ; error[profile-metadata]: has no count
  ret void
}

; --- call targets on a load
define void @f(ptr %p) {
  %v = load i8, ptr %p, !prof !{!"VP", i32 0, i64 1, i64 1, i64 1} ; error[profile-metadata]: not on `load`
  ret void
}

; --- on a declaration
declare !prof !{!"function_entry_count", i64 1} void @g() ; error[profile-metadata]: has no body

; --- weights on a function
define void @f() !prof !{!"branch_weights", i32 1} { ; error[profile-metadata]: function_entry_count
  ret void
}

; --- twice on a function
define void @f() !prof !0 !prof !0 { ; error[profile-metadata]: only one
  ret void
}

!0 = !{!"function_entry_count", i64 1}

; --- a profiled value twice
; llvm: 23
define void @f(ptr %p) {
  call void %p(), !prof !{!"VP", i32 0, i64 5, i64 1, i64 2, i64 1, i64 3} ; error[profile-metadata]: lists the value twice
  ret void
}

; --- LLVM 21 knows no unknown profile of a function
; llvm: 21
define void @f() !prof !{!"unknown"} { ; error[profile-metadata]: at least 2 operands
  ret void
}
