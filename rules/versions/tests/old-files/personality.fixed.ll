declare i32 @routine(...)
declare void @work()

define void @guarded() nounwind personality i8* bitcast (i32 (...)* @routine to i8*) {
entry:
  invoke void @work() to label %again unwind label %first
again:
  invoke void @work() to label %done unwind label %second
done:
  ret void
first:
  %a = landingpad { i8*, i32 } cleanup ; tidy up
  resume { i8*, i32 } %a
second:
  %b = landingpad { i8*, i32 } ; catch all
          catch i8* null
  ret void
}
