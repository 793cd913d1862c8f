; --- written by hand
declare void @both(ptr noalias, ptr noalias)
declare void @readers(ptr noalias readonly, ptr noalias readonly)
declare void @one(ptr noalias, ptr)
declare i32 @pure(ptr noalias, ptr noalias) memory(read)

define i32 @peek(ptr noalias %a, ptr noalias %b) {
  %value = load i32, ptr %a
  ret i32 %value
}

define void @calls(ptr %p, ptr %q) {
  %same = getelementptr [2 x i32], ptr %p, i64 0, i64 0
  %next = getelementptr i32, ptr %p, i64 1
  call void @both(ptr %p, ptr %same) ; warning[aliased-arguments]: arguments 1 and 2
  call void @one(ptr %p, ptr noalias %p) ; warning[aliased-arguments]
  call void @both(ptr %p, ptr %next)
  call void @both(ptr %p, ptr %q)
  call void @both(ptr null, ptr null)
  call void @one(ptr %p, ptr %p)
  call void @readers(ptr %p, ptr %p)
  call i32 @pure(ptr %p, ptr %p)
  call i32 @peek(ptr %p, ptr %p)
  ret void
}

; --- a compiler's output needs a write that shows
declare double @dot(ptr noalias, ptr noalias)

define void @assign(ptr noalias %to, ptr noalias %from) {
  %to.addr = alloca ptr
  store ptr %to, ptr %to.addr
  %value = load i32, ptr %from
  %target = load ptr, ptr %to.addr
  store i32 %value, ptr %target
  ret void
}

define void @calls(ptr %p) {
  call double @dot(ptr %p, ptr %p)
  call void @assign(ptr %p, ptr %p) ; warning[aliased-arguments]
  ret void
}

!llvm.ident = !{!0}
!0 = !{!"clang version 22.1.0"}
