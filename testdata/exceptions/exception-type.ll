; --- valid
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad { ptr, i32 } cleanup
  resume { ptr, i32 } %e
}

; --- resume
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad { ptr, i32 } cleanup
  resume i32 0 ; error[exception-type]: has the type `i32`
}

; --- a slip in the first pad is reported at its use
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i1 cleanup
  invoke void @work() to label %next unwind label %other

next:
  resume i8 %e ; error[value-type]

other:
  %o = landingpad i8 cleanup
  resume i8 %o
}

; --- void
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  landingpad void cleanup ; error[exception-type]: cannot have the type
  unreachable
}

; --- metadata
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad metadata cleanup ; error[exception-type]: cannot have the type
  unreachable
}

; --- two pads
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad { ptr, i32 } cleanup
  invoke void @work() to label %done unwind label %other

other:
  %o = landingpad i8 cleanup ; error[exception-type]: has the type `i8`
  resume i8 %o
}
