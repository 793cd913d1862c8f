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

; --- reported once for a function
declare void @work()
define void @f() {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad { ptr, i32 } cleanup ; error[personality]: needs a `personality`
  resume { ptr, i32 } %e
}

; --- funclet
declare void @work()
define void @f() {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %c = cleanuppad within none [] ; error[personality]: `cleanuppad`
  unreachable
}

; --- declaration
declare void @f() personality ptr null ; error[personality]: only declared

; --- a declaration that LLVM replaces
declare i32 @llvm.ctpop.i64(i32) personality ptr null
