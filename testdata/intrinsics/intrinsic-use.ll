; --- a body
define void @llvm.mine() { ; error[intrinsic-use]: cannot have a body
  ret void
}

; --- stored
declare void @llvm.debugtrap()

define void @sample(ptr %slot) {
  store ptr @llvm.debugtrap, ptr %slot ; error[intrinsic-use]: has no address
  ret void
}

; --- inside a constant
@table = constant [1 x i64] [i64 ptrtoint (ptr @llvm.debugtrap to i64)] ; error[intrinsic-use]: has no address

declare void @llvm.debugtrap()

; --- called through a cast
; llvm: 14
declare void @llvm.debugtrap()

define void @sample() {
  call void bitcast (void ()* @llvm.debugtrap to void (i32)*)(i32 0) ; error[intrinsic-use]: has no address
  ret void
}

; --- invoked
declare i32 @handler(...)

define void @sample() personality ptr @handler {
  invoke void @llvm.debugtrap() to label %done unwind label %failed ; error[intrinsic-use]: cannot be invoked
failed:
  %error = landingpad { ptr, i32 } cleanup
  br label %done
done:
  ret void
}

; --- valid
declare void @llvm.donothing()
declare ptr @llvm.objc.retainAutoreleasedReturnValue(ptr)
declare ptr @make()
declare i32 @handler(...)

; LLVM replaces this function, whose name has the wrong suffix, before it looks at the body.
define i32 @llvm.ctpop.i64(i32 %word) {
  ret i32 %word
}

define void @sample() personality ptr @handler {
  call ptr @make() [ "clang.arc.attachedcall"(ptr @llvm.objc.retainAutoreleasedReturnValue) ]
  call void bitcast (ptr @llvm.donothing to ptr)()
  invoke void @llvm.donothing() to label %done unwind label %failed
failed:
  %error = landingpad { ptr, i32 } cleanup
  br label %done
done:
  ret void
}

!mentions = !{!0}
!0 = !{ptr @llvm.donothing}

; --- an old form cannot be invoked either
declare i32 @llvm.ctlz.i32(i32)
define void @run() personality ptr null {
  invoke i32 @llvm.ctlz.i32(i32 1) to label %done unwind label %failed ; error[intrinsic-use]: cannot be invoked
failed:
  landingpad i8 cleanup
  br label %done
done:
  ret void
}
