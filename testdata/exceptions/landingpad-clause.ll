; --- valid
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i32 catch ptr null filter [0 x ptr] zeroinitializer filter [1 x ptr] [ptr @work]
  unreachable
}

; --- nothing
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i32 ; error[landingpad-clause]: never be entered
  unreachable
}

; --- an unreadable clause
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i32
  cacth ptr null ; error[syntax]
  unreachable
}

; --- catch of an integer
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i32 catch i32 1 ; error[landingpad-clause]: takes a pointer
  unreachable
}

; --- filter of a pointer
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i32 filter ptr null ; error[landingpad-clause]: takes an array
  unreachable
}

; --- filter of a pointer on 19
; llvm: 19
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i32 filter ptr null
  unreachable
}

; --- empty brackets
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i32 filter [0 x ptr] [] ; error[landingpad-clause]: must list
  unreachable
}

; --- numbers
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %e = landingpad i32 filter [1 x i32] [i32 1] ; error[landingpad-clause]: must list
  unreachable
}

; --- local
declare void @work()
declare i32 @routine(...)
define void @f() personality ptr @routine {
entry:
  invoke void @work() to label %done unwind label %pad

done:
  ret void

pad:
  %t = phi ptr [ null, %entry ]
  %e = landingpad i32 catch ptr %t ; error[landingpad-clause]: a constant
  unreachable
}
