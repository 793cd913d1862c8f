; --- constants and code
@table = constant [2 x i32] zeroinitializer
@outside = external constant i32
@other_name = alias i32, ptr @table
@variable = global i32 0

declare ptr @strcpy(ptr, ptr)

define void @writes(i64 %n, ptr %text) {
  %element = getelementptr i32, ptr @table, i64 %n
  store i32 1, ptr %element ; warning[constant-write]: to the constant `@table`
  store i32 1, ptr @other_name ; warning[constant-write]: `@table`
  cmpxchg ptr @outside, i32 0, i32 1 seq_cst seq_cst ; warning[constant-write]: `@outside`
  store i8 0, ptr @writes ; warning[constant-write]: the code of `@writes`
  call ptr @strcpy(ptr @table, ptr %text) ; warning[constant-write]
  call void @llvm.memcpy.p0.p0.i64(ptr @variable, ptr @table, i64 4, i1 false)
  ret void
}

; --- a constant address space
target triple = "amdgcn-amd-amdhsa"

define void @writes(ptr addrspace(4) %constant, ptr addrspace(1) %global) {
  store i32 1, ptr addrspace(4) %constant ; warning[constant-write]: address space 4
  store i32 1, ptr addrspace(1) %global
  ret void
}

; --- in a callee
@limit = constant i32 1

define i32 @get(ptr %p) {
  %v = load i32, ptr %p
  ret i32 %v
}

define void @set(ptr %p) {
  store i32 0, ptr %p
  ret void
}

define void @caller() {
  call i32 @get(ptr @limit)
  call void @set(ptr @limit) ; warning[constant-write]: this call of `@set` writes to the constant `@limit`
  ret void
}
