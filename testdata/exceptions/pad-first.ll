; --- after a phi
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %n = phi i32 [ 1, %entry ]
  %e = landingpad { ptr, i32 } cleanup
  resume { ptr, i32 } %e
}

; --- after a call
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  call void @work()
  %e = landingpad { ptr, i32 } cleanup ; error[pad-first]: not at the top
  resume { ptr, i32 } %e
}

; --- entry block
define void @f() personality ptr null {
  %c = cleanuppad within none [] ; error[pad-first]: entry block
  unreachable
}
