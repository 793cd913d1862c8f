; --- once for a function
define void @sample(ptr %object) {
  call ptr @llvm.gcread(ptr %object, ptr %object) ; error[gc-intrinsic]: names none
  call void @llvm.gcwrite(ptr %object, ptr %object, ptr %object)
  ret void
}

; --- a root elsewhere
define void @sample(ptr %root) gc "ocaml" {
  call void @llvm.gcroot(ptr %root, ptr null) ; error[gc-intrinsic]: must be an `alloca`
  ret void
}

; --- a variable description
define void @sample(ptr %layout) gc "ocaml" {
  %root = alloca ptr
  call void @llvm.gcroot(ptr %root, ptr %layout) ; error[gc-intrinsic]: must be a constant
  ret void
}

; --- an aggregate without a description
define void @sample() gc "ocaml" {
  %root = alloca { ptr, ptr }
  call void @llvm.gcroot(ptr %root, ptr null) ; error[gc-intrinsic]: cannot be `null`
  ret void
}

; --- valid
@layout = constant i32 2

define void @sample() gc "ocaml" {
  %root = alloca { ptr, ptr }
  call void @llvm.gcroot(ptr %root, ptr @layout)
  ret void
}
