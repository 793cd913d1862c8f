; LLVM 16: a call in a catch handler names its funclet, or the handler is dropped.
target triple = "x86_64-pc-windows-msvc"

declare void @may_throw()
declare void @show(double)
declare i32 @__CxxFrameHandler3(...)
declare double @llvm.tan.f64(double)

define void @f(double %x) personality ptr @__CxxFrameHandler3 {
entry:
  invoke void @may_throw() to label %done unwind label %dispatch
dispatch:
  %switch = catchswitch within none [label %handler] unwind to caller
handler:
  %pad = catchpad within %switch [ptr null, i32 64, ptr null]
  %t = call double @llvm.tan.f64(double %x)
  call void @show(double %t) [ "funclet"(token %pad) ]
  catchret from %pad to label %done
done:
  ret void
}
