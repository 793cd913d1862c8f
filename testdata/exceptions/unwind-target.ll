; --- valid
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %s = catchswitch within none [label %catch] unwind to caller

catch:
  %c = catchpad within %s []
  catchret from %c to label %done
}

; --- no pad
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad ; error[unwind-target]: does not start with one

done:
  ret void

pad:
  ret void
}

; --- branch
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad { ptr, i32 } cleanup
  br label %pad ; error[unwind-target]: only an exception
}

; --- normal destination
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad { ptr, i32 } cleanup
  invoke void @work() to label %pad unwind label %pad ; error[unwind-target]: only an exception
}

; --- cleanupret to a landingpad
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  cleanupret from %a unwind label %old ; error[unwind-target]: starts with a `landingpad`

old:
  %e = landingpad { ptr, i32 } cleanup
  resume { ptr, i32 } %e
}

; --- invoke to a catchpad
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %s = catchswitch within none [label %catch] unwind to caller

catch:
  %c = catchpad within %s []
  unreachable

more:
  invoke void @work() to label %done unwind label %catch ; error[unwind-target]: starts with a `catchpad`
}

; --- handler without a catchpad
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %s = catchswitch within none [label %catch] unwind to caller ; error[unwind-target]: a handler

catch:
  ret void
}

; --- handler of another
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %s = catchswitch within none [label %catch] unwind to caller

catch:
  %c = catchpad within %s []
  catchret from %c to label %done

second:
  %t = catchswitch within none [label %catch] unwind to caller ; error[unwind-target]: another `catchswitch`
}
