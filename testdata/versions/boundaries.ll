; --- a use of `llvm.used`: LLVM 16 accepts
; llvm: 16
@g = global i8 0
@llvm.used = appending global [1 x ptr] [ptr @g]
@p = global ptr @llvm.used

; --- a use of `llvm.used`: LLVM 17 rejects
; llvm: 17
@g = global i8 0
@llvm.used = appending global [1 x ptr] [ptr @g]
@p = global ptr @llvm.used ; error[special-global]: llvm.used

; --- a constant `select`: LLVM 16 accepts
; llvm: 16
@g = global i8 select (i1 true, i8 1, i8 2)

; --- a constant `select`: LLVM 17 rejects
; llvm: 17
@g = global i8 select (i1 true, i8 1, i8 2) ; error[removed-expression]: select

; --- a constant `zext`: LLVM 17 accepts
; llvm: 17
@g = global i16 zext (i8 1 to i16)

; --- a constant `zext`: LLVM 18 rejects
; llvm: 18
@g = global i16 zext (i8 1 to i16) ; error[removed-expression]: zext

; --- a constant `mul`: LLVM 20 accepts
; llvm: 20
@g = global i8 mul (i8 2, i8 3)

; --- a constant `mul`: LLVM 21 rejects
; llvm: 21
@g = global i8 mul (i8 2, i8 3) ; error[removed-expression]: mul

; --- a skipped number: LLVM 18 accepts
; llvm: 18
define i8 @f(i8 %x) {
  %5 = add i8 %x, 1
  ret i8 %5
}

; --- a skipped number: LLVM 17 rejects
; llvm: 17
define i8 @f(i8 %x) {
  %5 = add i8 %x, 1 ; error[value-numbering]: skips a number
  ret i8 %5
}

; --- an unknown denormal mode: LLVM 19 accepts
; llvm: 19
declare void @f() "denormal-fp-math"="some"

; --- an unknown denormal mode: LLVM 20 rejects
; llvm: 20
declare void @f() "denormal-fp-math"="some" ; error[string-attribute]: denormal-fp-math

; --- a wide vector without `evex512`: LLVM 22 accepts
; llvm: 22
target triple = "x86_64-unknown-linux-gnu"
declare void @f(<16 x float>) "target-features"="+avx512f,-evex512"

; --- a wide vector without `evex512`: LLVM 21 rejects
; llvm: 21
target triple = "x86_64-unknown-linux-gnu"
declare void @f(<16 x float>) "target-features"="+avx512f,-evex512" ; error[string-attribute]: 512 bits

; --- `aarch64_zt0_undef` on a function: LLVM 19 accepts
; llvm: 19
declare void @f() "aarch64_zt0_undef"

; --- `aarch64_zt0_undef` on a function: LLVM 20 rejects
; llvm: 20
declare void @f() "aarch64_zt0_undef" ; error[attribute-place]: only to calls

; --- a profile of no known kind: LLVM 20 accepts
; llvm: 20
define void @f(ptr %p) {
  call void %p(), !prof !{!"other", i32 1}
  ret void
}

; --- a profile of no known kind: LLVM 21 rejects
; llvm: 21
define void @f(ptr %p) {
  call void %p(), !prof !{!"other", i32 1} ; error[profile-metadata]: branch_weights
  ret void
}

; --- a value profile of no known kind: LLVM 20 accepts
; llvm: 20
define void @f(ptr %p) {
  call void %p(), !prof !{!"VP", i32 9, i64 1, i64 2, i64 1}
  ret void
}

; --- a value profile of no known kind: LLVM 21 rejects
; llvm: 21
define void @f(ptr %p) {
  call void %p(), !prof !{!"VP", i32 9, i64 1, i64 2, i64 1} ; error[profile-metadata]: a kind from 0 to 2
  ret void
}

; --- an unknown profile without a pass: LLVM 21 accepts
; llvm: 21
define void @f(ptr %p) {
  call void %p(), !prof !{!"unknown"}
  ret void
}

; --- an unknown profile without a pass: LLVM 22 rejects
; llvm: 22
define void @f(ptr %p) {
  call void %p(), !prof !{!"unknown"} ; error[profile-metadata]: unknown profile
  ret void
}

; --- a bad assumption after one of alignment: LLVM 20 accepts
; llvm: 20
define void @f(ptr %p) {
  call void @llvm.assume(i1 true) ["align"(ptr %p, i64 8), "other"(ptr %p)]
  ret void
}

; --- a bad assumption after one of alignment: LLVM 21 rejects
; llvm: 21
define void @f(ptr %p) {
  call void @llvm.assume(i1 true) ["align"(ptr %p, i64 8), "other"(ptr %p)] ; error[assume-bundle]: no attribute `other`
  ret void
}

; --- an array type without a base: LLVM 17 accepts
; llvm: 17
!llvm.module.flags = !{!0}
!types = !{!1}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = !DICompositeType(tag: DW_TAG_array_type)

; --- an array type without a base: LLVM 18 rejects
; llvm: 18
!llvm.module.flags = !{!0}
!types = !{!1}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = !DICompositeType(tag: DW_TAG_array_type) ; error[debug-type]: needs a `baseType`

; --- `null` among elements: LLVM 19 accepts
; llvm: 19
!llvm.module.flags = !{!0}
!types = !{!1}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = !DICompositeType(tag: DW_TAG_structure_type, elements: !{null})

; --- `null` among elements: LLVM 20 rejects
; llvm: 20
!llvm.module.flags = !{!0}
!types = !{!1}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = !DICompositeType(tag: DW_TAG_structure_type, elements: !{null}) ; error[debug-type]: cannot include `null`

; --- a subrange without a length: LLVM 19 accepts
; llvm: 19
!llvm.module.flags = !{!0}
!types = !{!1}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = !DISubrange(lowerBound: 1)

; --- a subrange without a length: LLVM 17 rejects
; llvm: 17
!llvm.module.flags = !{!0}
!types = !{!1}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = !DISubrange(lowerBound: 1) ; error[debug-subrange]: needs a `count`
