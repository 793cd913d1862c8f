declare i32 @routine(...)
declare void @work()

define void @guarded() nounwind {
entry:
  invoke void @work() to label %again unwind label %first
again:
  invoke void @work() to label %done unwind label %second
done:
  ret void
first:
  %a = landingpad { i8*, i32 } personality i8* bitcast (i32 (...)* @routine to i8*) cleanup ; tidy up
  resume { i8*, i32 } %a
second:
  %b = landingpad { i8*, i32 } ; catch all
          personality i8* bitcast (i32 (...)* @routine to i8*)
          catch i8* null
  ret void
}
