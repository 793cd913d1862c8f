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

; --- a second parameter numbered 0: LLVM 17 accepts
; llvm: 17
declare void @f(i32, i32 %0)

; --- a second parameter numbered 0: LLVM 18 rejects
; llvm: 18
declare void @f(i32, i32 %0) ; error[value-numbering]

; --- a `vscale_range` of 3: LLVM 16 accepts
; llvm: 16
declare void @f() vscale_range(3)

; --- a `vscale_range` of 3: LLVM 17 rejects
; llvm: 17
declare void @f() vscale_range(3) ; error[attribute-value]

; --- a chain function with a result: LLVM 17 rejects
; llvm: 17
declare amdgpu_cs_chain i32 @f() ; error[calling-convention]

; --- a call of a chain function: LLVM 17 rejects
; llvm: 17
define void @f(ptr %next) {
  call amdgpu_cs_chain void %next() ; error[calling-convention]
  ret void
}

; --- a null predicate counter: LLVM 17 rejects
; llvm: 17
define target("aarch64.svcount") @f() {
  ret target("aarch64.svcount") zeroinitializer ; error[target-type]
}

; --- a null predicate counter: LLVM 18 accepts
; llvm: 18
define target("aarch64.svcount") @f() {
  ret target("aarch64.svcount") zeroinitializer
}

; --- a null image: LLVM 17 accepts
; llvm: 17
@g = global target("spirv.Image") zeroinitializer

; --- a null image: LLVM 18 rejects
; llvm: 18
@g = global target("spirv.Image") zeroinitializer ; error[target-type]

; --- a label that is too long: LLVM 16 accepts
; llvm: 16
define void @f() {
aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa:
  ret void
}

; --- a label that is too long: LLVM 17 rejects
; llvm: 17
define void @f() {
aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa: ; error[local-name]
  ret void
}

; --- an instruction before the entry intrinsic: LLVM 17 rejects
; llvm: 17
declare token @llvm.experimental.convergence.entry()
define void @f() convergent {
  %slot = alloca i8
  %all = call token @llvm.experimental.convergence.entry() ; error[convergence]
  ret void
}

; --- an instruction before the entry intrinsic: LLVM 18 accepts
; llvm: 18
declare token @llvm.experimental.convergence.entry()
define void @f() convergent {
  %slot = alloca i8
  %all = call token @llvm.experimental.convergence.entry()
  ret void
}

; --- two convergence bundles: LLVM 17 accepts
; llvm: 17
declare token @llvm.experimental.convergence.anchor()
define void @f(ptr %work) {
  %t = call token @llvm.experimental.convergence.anchor()
  call void %work() convergent ["convergencectrl"(token %t), "convergencectrl"(token %t)]
  ret void
}

; --- two convergence bundles: LLVM 18 rejects
; llvm: 18
declare token @llvm.experimental.convergence.anchor()
define void @f(ptr %work) {
  %t = call token @llvm.experimental.convergence.anchor()
  call void %work() convergent ["convergencectrl"(token %t), "convergencectrl"(token %t)] ; error[operand-bundle]
  ret void
}

; --- a token on a call that is not convergent: LLVM 20 rejects
; llvm: 20
declare token @llvm.experimental.convergence.anchor()
declare void @work()
define void @f() {
  %t = call token @llvm.experimental.convergence.anchor()
  call void @work() ["convergencectrl"(token %t)] ; error[convergence]
  ret void
}

; --- a token on a call that is not convergent: LLVM 21 accepts
; llvm: 21
declare token @llvm.experimental.convergence.anchor()
declare void @work()
define void @f() {
  %t = call token @llvm.experimental.convergence.anchor()
  call void @work() ["convergencectrl"(token %t)]
  ret void
}

; --- two states of ZT0: LLVM 17 accepts
; llvm: 17
declare void @f() "aarch64_in_zt0" "aarch64_out_zt0"

; --- two states of ZT0: LLVM 18 rejects
; llvm: 18
declare void @f() "aarch64_in_zt0" "aarch64_out_zt0" ; error[attribute-conflict]

; --- two states of ZA, in the old words: LLVM 18 rejects
; llvm: 18
declare void @f() "aarch64_pstate_za_new" "aarch64_pstate_za_shared" ; error[attribute-conflict]

; --- two states of ZA, in the old words: LLVM 19 accepts
; llvm: 19
declare void @f() "aarch64_pstate_za_new" "aarch64_pstate_za_shared"

; --- an intrinsic that unwinds into a child funclet: LLVM 18 rejects
; llvm: 18
declare void @llvm.donothing()
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
  invoke void @work() to label %done unwind label %pad
done:
  ret void
pad:
  %outer = cleanuppad within none []
  invoke void @llvm.donothing() to label %next unwind label %child ; error[funclet-unwind]
next:
  unreachable
child:
  %inner = cleanuppad within %outer []
  unreachable
}

; --- an intrinsic that unwinds into a child funclet: LLVM 19 accepts
; llvm: 19
declare void @llvm.donothing()
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
  invoke void @work() to label %done unwind label %pad
done:
  ret void
pad:
  %outer = cleanuppad within none []
  invoke void @llvm.donothing() to label %next unwind label %child
next:
  unreachable
child:
  %inner = cleanuppad within %outer []
  unreachable
}

; --- a filter of a pointer: LLVM 20 rejects
; llvm: 20
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
  invoke void @work() to label %done unwind label %pad
done:
  ret void
pad:
  %caught = landingpad i32 filter ptr null ; error[landingpad-clause]
  unreachable
}

; --- the stack alignment of a result: LLVM 20 rejects
; llvm: 20
declare alignstack(8) i32 @f() ; error[attribute-place]

; --- the stack alignment of a result: LLVM 21 accepts
; llvm: 21
declare alignstack(8) i32 @f()

; --- a private key on UEFI: LLVM 17 accepts
; llvm: 17
target triple = "x86_64-unknown-uefi"
$c = comdat any
@c = private global i32 0, comdat

; --- a private key on UEFI: LLVM 18 rejects
; llvm: 18
target triple = "x86_64-unknown-uefi"
$c = comdat any
@c = private global i32 0, comdat ; error[comdat]

; --- a private key on MinGW: LLVM 18 accepts
; llvm: 18
target triple = "x86_64-w64-mingw32"
$c = comdat any
@c = private global i32 0, comdat

; --- a private key on MinGW: LLVM 20 rejects
; llvm: 20
target triple = "x86_64-w64-mingw32"
$c = comdat any
@c = private global i32 0, comdat ; error[comdat]

; --- a private key on MinGW: LLVM 21 accepts
; llvm: 21
target triple = "x86_64-w64-mingw32"
$c = comdat any
@c = private global i32 0, comdat

; --- a private key on Windows for MIPS: LLVM 19 accepts
; llvm: 19
target triple = "mipsel-pc-windows"
$c = comdat any
@c = private global i32 0, comdat

; --- a private key on Windows for MIPS: LLVM 20 rejects
; llvm: 20
target triple = "mipsel-pc-windows"
$c = comdat any
@c = private global i32 0, comdat ; error[comdat]

; --- a tagged variable in a section: LLVM 19 accepts
; llvm: 19
@g = global i8 0, section "data", sanitize_memtag

; --- a tagged variable in a section: LLVM 20 rejects
; llvm: 20
@g = global i8 0, section "data", sanitize_memtag ; error[global-property]

; --- a tagged variable in a section: LLVM 21 accepts
; llvm: 21
@g = global i8 0, section "data", sanitize_memtag

; --- metadata names an undeclared intrinsic: LLVM 18 rejects
; llvm: 18
!list = !{!0}
!0 = !{ptr @llvm.trap} ; error[undefined-name]

; --- metadata names an undeclared intrinsic: LLVM 19 accepts
; llvm: 19
!list = !{!0}
!0 = !{ptr @llvm.trap}

; --- branch protection without a value: LLVM 17 accepts
; llvm: 17
declare void @f() "branch-target-enforcement"

; --- branch protection without a value: LLVM 18 rejects
; llvm: 18
declare void @f() "branch-target-enforcement" ; error[string-attribute]

; --- branch protection without a value: LLVM 19 accepts
; llvm: 19
declare void @f() "branch-target-enforcement"

; --- metadata names an undeclared `llvm.used`: LLVM 21 rejects
; llvm: 21
!list = !{!0}
!0 = !{ptr @llvm.used} ; error[undefined-name]

; --- metadata names an undeclared `llvm.used`: LLVM 22 accepts
; llvm: 22
!list = !{!0}
!0 = !{ptr @llvm.used}
