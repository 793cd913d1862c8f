declare void @required(ptr nonnull)
declare void @optional(ptr dereferenceable_or_null(4))
declare void @shared(ptr addrspace(3) dereferenceable(4))

define nonnull ptr @calls() {
  %slot = alloca ptr
  store ptr null, ptr %slot
  %null = load ptr, ptr %slot
  call void @required(ptr %null) ; warning[null-as-nonnull]: null is passed as `nonnull`
  call void @optional(ptr dereferenceable(4) null) ; warning[null-as-nonnull]: `dereferenceable`
  call void @optional(ptr null)
  call void @required(ptr poison)
  call void @shared(ptr addrspace(3) null)
  ret ptr null ; warning[null-as-nonnull]: null is returned as `nonnull`
}

define nonnull ptr @merged(i1 %c, ptr %p) {
entry:
  br i1 %c, label %missing, label %return
missing:
  br label %return
return:
  %value = phi ptr [ %p, %entry ], [ null, %missing ]
  ret ptr %value ; warning[null-as-nonnull]
}

; --- a context that the callee never uses
define i32 @lambda(ptr nonnull %context) {
  ret i32 1
}
define void @calls() {
  call i32 @lambda(ptr null)
  call i32 @lambda(ptr noundef null) ; warning[null-as-nonnull]
  ret void
}

; --- a coroutine that LLVM has split
@resumers = private constant [1 x ptr] [ptr @generator]
declare token @llvm.coro.id(i32, ptr, ptr, ptr)
define void @generator() {
  %id = call token @llvm.coro.id(i32 16, ptr nonnull null, ptr nonnull @generator, ptr @resumers)
  ret void
}
