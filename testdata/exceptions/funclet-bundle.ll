; --- after a catchret
declare void @llvm.objc.release(ptr)
@object = external global i8
declare void @work()
declare i32 @__CxxFrameHandler3(...)
define void @f() personality ptr @__CxxFrameHandler3 {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %s = catchswitch within none [label %catch] unwind to caller

catch:
  %c = catchpad within %s []
  catchret from %c to label %after

after:
  call void @llvm.objc.release(ptr @object)
  ret void
}

; --- another personality
declare void @llvm.objc.release(ptr)
@object = external global i8
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  call void @llvm.objc.release(ptr @object)
  cleanupret from %a unwind to caller
}

; --- on 16
; llvm: 16
declare void @llvm.objc.release(ptr)
@object = external global i8
declare void @work()
declare i32 @__CxxFrameHandler3(...)
define void @f() personality ptr @__CxxFrameHandler3 {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  call void @llvm.objc.release(ptr @object)
  cleanupret from %a unwind to caller
}

; --- in a later block
declare void @llvm.objc.release(ptr)
@object = external global i8
declare void @work()
declare i32 @__CxxFrameHandler3(...)
define void @f() personality ptr @__CxxFrameHandler3 {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  br label %next

next:
  call void @llvm.objc.release(ptr @object) ; error[funclet-bundle]: inside a funclet
  cleanupret from %a unwind to caller
}
