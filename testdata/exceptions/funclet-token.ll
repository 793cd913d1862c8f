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

; --- catchret
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  catchret from %a to label %done ; error[funclet-token]: return from a `catchpad`
}

; --- cleanupret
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
  cleanupret from %c unwind to caller ; error[funclet-token]: return from a `cleanuppad`
}

; --- catchpad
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
  %c = catchpad within none [] ; error[funclet-token]: within a `catchswitch`
  catchret from %c to label %done
}

; --- catchpad for cleanuppad
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %c = catchpad within none [] ; error[funclet-token]: within a `catchswitch`
  unreachable
}

; --- cleanuppad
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

inner:
  %a = cleanuppad within %s [] ; error[funclet-token]: must be within `none`
  unreachable
}

; --- cycle
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  unreachable

one:
  %x = cleanuppad within %y [] ; error[funclet-token]: nested within itself
  unreachable

two:
  %y = cleanuppad within %x []
  unreachable
}

; --- cycle through a catch
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  unreachable

dead:
  %s = catchswitch within %c [label %catch] unwind label %pad ; error[funclet-token]: nested within itself

catch:
  %c = catchpad within %s []
  unreachable
}

; --- a cycle that LLVM does not notice
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  unreachable

dead:
  %s = catchswitch within %c [label %catch] unwind to caller

catch:
  %c = catchpad within %s []
  unreachable
}

; --- stray use
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  unreachable

other:
  %s = catchswitch within none [label %catch] unwind to caller

catch:
  %c = catchpad within %s [token %a] ; error[funclet-token]: cannot take the token
  unreachable
}
