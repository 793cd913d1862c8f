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

; --- a table with an index that is not known
@binary = global [3 x ptr] [ptr @add, ptr null, ptr @sub]
@mixed = constant [3 x ptr] [ptr @add, ptr @sub, ptr @negate]
declare i32 @add(i32, i32)
declare i32 @sub(i32, i32)
declare i32 @negate(i32)

define void @fits(i64 %index) {
  %entry = getelementptr [3 x ptr], ptr @binary, i64 0, i64 %index
  %callee = load ptr, ptr %entry
  call i32 %callee(i32 1, i32 2)
  ret void
}

define void @none_fits(i64 %index) {
  %entry = getelementptr [3 x ptr], ptr @binary, i64 0, i64 %index
  %callee = load ptr, ptr %entry
  call double %callee(i32 1, i32 2) ; warning[signature-mismatch]: expects `double`
  ret void
}

define void @some_fit(i64 %index) {
  %entry = getelementptr [3 x ptr], ptr @mixed, i64 0, i64 %index
  %callee = load ptr, ptr %entry
  call i32 %callee(i32 1, i32 2)
  ret void
}

define void @either(i1 %c) {
  %callee = select i1 %c, ptr @add, ptr @sub
  call i32 %callee(i64 1, i64 2) ; warning[signature-mismatch]: passed as `i64`
  ret void
}

; --- a member that an initializer sets, and a closure that is never called
%Closure = type { ptr, i32 }
@static = constant %Closure { ptr @negate, i32 0 }
declare i32 @add(i32, i32)
declare i32 @negate(i32)

define void @make(ptr %closure) {
  %place = getelementptr %Closure, ptr %closure, i32 0, i32 0
  store ptr @add, ptr %place
  ret void
}

define void @apply(ptr %closure) {
  %place = getelementptr %Closure, ptr %closure, i32 0, i32 0
  %callee = load ptr, ptr %place
  call i32 %callee(i32 1)
  ret void
}

; --- no function of the whole program fits
declare ptr @calloc(i64, i64)
declare i32 @getchar()

define i32 @add(i32 %a, i32 %b) {
  %sum = add i32 %a, %b
  ret i32 %sum
}

define i32 @main() {
  %closures = call ptr @calloc(i64 256, i64 8)
  %key = call i32 @getchar()
  %place = getelementptr ptr, ptr %closures, i32 %key
  store ptr @add, ptr %place
  %callee = load ptr, ptr %place
  call i32 %callee(i32 1, i32 2)
  %result = call i32 %callee(i32 1) ; warning[signature-mismatch]: `@add` has 2 parameters
  ret i32 %result
}

; --- every store to a global, or to a member
%Button = type { i64, ptr }
@hook = internal global ptr null
declare void @on_key(i32)

define void @fire(ptr %button) {
  %place = getelementptr %Button, ptr %button, i32 0, i32 1
  %action = load ptr, ptr %place
  call void %action(double 1.0) ; warning[signature-mismatch]: passed as `double`
  %hook = load ptr, ptr @hook
  call void %hook() ; warning[signature-mismatch]: has 1 parameter
  ret void
}

define void @install(ptr %button) {
  store ptr @on_key, ptr @hook
  %place = getelementptr %Button, ptr %button, i32 0, i32 1
  store ptr @on_key, ptr %place
  ret void
}
