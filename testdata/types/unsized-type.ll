; --- an opaque member, reported once
%File = type opaque
%Stream = type { i32, [2 x %File] }
define void @f(ptr %p) {
  %stream = alloca %Stream, align 8 ; error[unsized-type]: `alloca` needs the size of `%Stream`
  %next = getelementptr %File, ptr %p, i64 1
  ret void
}

; --- void
define void @f(ptr %p) {
  %v = load void, ptr %p ; error[unsized-type]: the size of `void`
  ret void
}

; --- a function
define void @f() {
  %v = alloca void () ; error[unsized-type]: the size of `void ()`
  ret void
}

; --- an opaque value
; llvm: 19
%File = type opaque
define void @f(%File %file, ptr %p) {
  store %File %file, ptr %p ; error[unsized-type]: `store` needs the size
  ret void
}

; --- a constant
%File = type opaque
@next = global ptr getelementptr (%File, ptr null, i64 1) ; error[unsized-type]: `getelementptr` needs the size

; --- an unknown target type
define void @f(ptr %p) {
  %v = load target("mystery"), ptr %p ; error[unsized-type]: needs the size
  ret void
}

; --- a cycle
; llvm: 19
%Chain = type { i64, %Chain }
define void @f() {
  %head = alloca %Chain ; error[unsized-type]: the size of `%Chain`
  ret void
}

; --- x86_amx
define void @f() {
  %tile = alloca x86_amx ; error[unsized-type]: only in registers
  ret void
}

; --- mixed scalable struct
define void @f() {
  %v = alloca { <vscale x 2 x i32>, i32 } ; error[unsized-type]: needs the size
  ret void
}

; --- uniform scalable struct
; llvm: 16
define void @f() {
  %v = alloca { <vscale x 2 x i32>, <vscale x 2 x i32> } ; error[unsized-type]: needs the size
  ret void
}

; --- into a scalable struct
define void @f(ptr %p) {
  %v = getelementptr { <vscale x 2 x i32> }, ptr %p, i32 0, i32 0 ; error[unsized-type]: the scalable type
  ret void
}

; --- scalable constant
@size = global ptr getelementptr (<vscale x 2 x i32>, ptr null, i32 1) ; error[unsized-type]: a constant `getelementptr`

; --- scalable constant, earlier
; llvm: 19
@size = global ptr getelementptr (<vscale x 2 x i32>, ptr null, i32 1)

; --- sized after all
%File = type opaque
@same = global ptr getelementptr (%File, ptr null)
define void @f(ptr %p) {
  %pair = alloca { <vscale x 2 x i32>, <vscale x 2 x i32> }
  %count = load target("aarch64.svcount"), ptr %p
  %next = getelementptr [2 x <vscale x 2 x i32>], ptr %p, i64 1
  ret void
}
