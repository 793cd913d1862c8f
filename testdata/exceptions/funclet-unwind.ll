; --- valid
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  invoke void @work() [ "funclet"(token %a) ] to label %next unwind label %inner

next:
  cleanupret from %a unwind label %outer

inner:
  %b = cleanuppad within %a []
  cleanupret from %b unwind label %outer

outer:
  %o = cleanuppad within none []
  unreachable
}

; --- an inner catchswitch may say `to caller`
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  invoke void @work() [ "funclet"(token %a) ] to label %next unwind label %inner

next:
  cleanupret from %a unwind label %outer

inner:
  %s = catchswitch within %a [label %catch] unwind to caller

catch:
  %c = catchpad within %s []
  unreachable

outer:
  %o = cleanuppad within none []
  unreachable
}

; --- an intrinsic that cannot throw
declare void @llvm.donothing()
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  invoke void @llvm.donothing() to label %next unwind label %inner

next:
  unreachable

inner:
  %b = cleanuppad within %a []
  unreachable
}

; --- no bundle
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  invoke void @work() to label %next unwind label %inner ; error[funclet-unwind]: from outside `%a`

next:
  unreachable

inner:
  %b = cleanuppad within %a []
  unreachable
}

; --- its own
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  invoke void @work() [ "funclet"(token %a) ] to label %next unwind label %pad ; error[funclet-unwind]: its own exceptions

next:
  unreachable
}

; --- cleanupret inwards
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  cleanupret from %a unwind label %inner ; error[funclet-unwind]: must leave

inner:
  %b = cleanuppad within %a []
  unreachable
}

; --- two exits
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  invoke void @work() [ "funclet"(token %a) ] to label %next unwind label %outer

next:
  cleanupret from %a unwind to caller ; error[funclet-unwind]: for the caller

outer:
  %o = cleanuppad within none []
  unreachable
}

; --- exit of an inner cleanup
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  invoke void @work() [ "funclet"(token %a) ] to label %next unwind label %inner

next:
  cleanupret from %a unwind to caller

inner:
  %b = cleanuppad within %a []
  cleanupret from %b unwind label %outer ; error[funclet-unwind]: leaves `%a`

outer:
  %o = cleanuppad within none []
  unreachable
}

; --- catch against its catchswitch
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
  invoke void @work() [ "funclet"(token %c) ] to label %next unwind label %outer ; error[funclet-unwind]: go to the caller

next:
  catchret from %c to label %done

outer:
  %o = cleanuppad within none []
  unreachable
}

; --- siblings
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %a = cleanuppad within none []
  cleanupret from %a unwind label %outer

outer:
  %o = cleanuppad within none []
  cleanupret from %o unwind label %pad ; error[funclet-unwind]: come back
}
