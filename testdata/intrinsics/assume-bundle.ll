; --- no attribute
define void @sample(ptr %data) {
  call void @llvm.assume(i1 true) [ "notnull"(ptr %data) ] ; error[assume-bundle]: no attribute `notnull`
  ret void
}

; --- a value for an attribute of functions
define void @sample(ptr %data) {
  call void @llvm.assume(i1 true) [ "cold"(ptr %data) ] ; error[assume-bundle]: takes 0 inputs, not 1
  ret void
}

; --- a variable size
define void @sample(ptr %data, i64 %size) {
  call void @llvm.assume(i1 true) [ "dereferenceable_or_null"(ptr %data, i64 %size) ] ; error[assume-bundle]: an integer literal
  ret void
}

; --- storage of a number
define void @sample(ptr %data) {
  call void @llvm.assume(i1 true) [ "separate_storage"(ptr %data, i64 0) ] ; error[assume-bundle]: input 2
  ret void
}

; --- after an alignment
define void @sample(ptr %data) {
  call void @llvm.assume(i1 true) [ "align"(ptr %data, i64 2), "nonnull"() ] ; error[assume-bundle]: takes 1 input
  ret void
}

; --- after an alignment, where checking ends there
; llvm: 19
define void @sample(ptr %data) {
  call void @llvm.assume(i1 true) [ "align"(ptr %data, i64 2), "nonnull"() ]
  ret void
}

; --- with a condition
define void @sample(ptr %data, i1 %holds) {
  call void @llvm.assume(i1 %holds) [ "nonnull"(ptr %data) ] ; error[assume-bundle]: must be `true`
  ret void
}

; --- valid
define void @sample(ptr %data, i64 %size) {
  call void @llvm.assume(i1 true) [ "dereferenceable"(ptr %data, i64 %size), "cold"(), "noundef"(i64 %size) ]
  call void @llvm.assume(i1 true) [ "align"(ptr %data, i64 %size, i64 4), "ignore"(ptr %data), "anything"() ]
  ret void
}

; --- what LLVM 23 can assume
; llvm: 23
define void @f(ptr %p, i64 %n) {
  call void @llvm.assume(i1 true) [ "ignore"(i8 1, i8 2, i8 3), "cold"(), "dereferenceable_or_null"(ptr %p, i64 %n) ]
  ret void
}

; --- an attribute that it cannot assume
; llvm: 23
define void @f(ptr %p) {
  call void @llvm.assume(i1 true) [ "ignore"(), "noalias"(ptr %p) ] ; error[assume-bundle]: has no assumption `noalias`
  ret void
}

; --- a wide alignment
; llvm: 23
define void @f(ptr %p) {
  call void @llvm.assume(i1 true) [ "align"(ptr %p, i128 8) ] ; error[assume-bundle]: at most 64 bits
  ret void
}
