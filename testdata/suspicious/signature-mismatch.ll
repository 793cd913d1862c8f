; --- each way to differ
declare i32 @one(i32)
declare i32 @many(ptr, ...)

define void @calls(ptr %p) {
  call i32 @one() ; warning[signature-mismatch]: has 1 parameter, but this call's type has 0
  call i32 @one(i64 1) ; warning[signature-mismatch]: argument 1 is passed as `i64`
  call i32 @many(ptr %p, i32 1) ; warning[signature-mismatch]: `@many` is variadic
  call i32 (ptr, i32, ...) @many(ptr %p, i32 1) ; warning[signature-mismatch]: 1 fixed parameter
  call i32 (i32, ...) @one(i32 1) ; warning[signature-mismatch]: this call's type is variadic
  call double @one(i32 1) ; warning[signature-mismatch]: expects `double`
  ret void
}

; --- through a cast
; llvm: 14
declare void @take(i8*, i32)

define void @calls(i32* %p) {
  call void bitcast (void (i8*, i32)* @take to void (i32*, i32)*)(i32* %p, i32 1)
  call void bitcast (void (i8*, i32)* @take to void (i32*)*)(i32* %p) ; warning[signature-mismatch]: 2 parameters
  ret void
}

; --- what compilers write
%Pair = type { i32, i32 }
declare i32 @unprototyped(...)
declare ptr @objc_msgSend(ptr, ptr, ...)
declare %Pair @pair()
declare void @merged(ptr)

define void @calls(ptr %p) local_unnamed_addr {
  call i32 (i32, ...) @unprototyped(i32 1)
  call i32 @unprototyped(i32 1)
  call void @objc_msgSend(ptr %p, ptr %p, double 1.0)
  call { i32, i32 } @pair()
  call void (ptr, ...) @merged(ptr %p)
  call void @merged(i64 8)
  ret void
}

!llvm.ident = !{!0}
!0 = !{!"clang version 22.1.0"}

; --- a slip in the call's own type is an error
declare void @one(i32)

define void @calls() {
  call void (i32, i32) @one(i32 1) ; error[call-arguments]
  ret void
}

; --- through a table and a closure
@table = constant [1 x ptr] [ptr @scale]
declare i32 @scale(double)
define i32 @apply({ ptr, ptr } %closure) {
  %code = extractvalue { ptr, ptr } %closure, 0
  %result = call i32 %code(i64 3) ; warning[signature-mismatch]: passed as `i64`
  ret i32 %result
}
define void @calls() {
  %method = load ptr, ptr @table
  call i32 %method(i32 3) ; warning[signature-mismatch]: passed as `i32`, but `@scale` takes `double`
  %closure = insertvalue { ptr, ptr } poison, ptr %method, 0
  call i32 @apply({ ptr, ptr } %closure)
  ret void
}

; --- one finding for all the calls that differ in one way
declare i32 @scale(double)

define void @first() {
  call i32 @scale(i32 1) ; warning[signature-mismatch]: passed as `i32`
  call i32 @scale(i32 2)
  ret void
}

define void @second() {
  call i32 @scale(i32 3)
  call i32 @scale() ; warning[signature-mismatch]: has 1 parameter
  ret void
}
