declare i32 @_Unwind_RaiseException(ptr) nounwind ; warning[nounwind-throws]: its job is to throw
declare void @__cxa_rethrow()
declare void @unknown()
declare i32 @__gxx_personality_v0(...)
define void @raises(ptr %exception) {
  call i32 @_Unwind_RaiseException(ptr %exception)
  ret void
}
define void @always() {
  br label %next
next:
  call void @__cxa_rethrow()
  unreachable
}
define void @through() {
  call void @always()
  ret void
}
define void @sometimes(i1 %fails) {
  br i1 %fails, label %fail, label %done
fail:
  call void @__cxa_rethrow()
  unreachable
done:
  ret void
}
define void @checked(i1 %fails) nounwind { ; warning[nounwind-throws]: lets an exception out
  br i1 %fails, label %fail, label %done
fail:
  call void @through()
  br label %done
done:
  ret void
}
define void @marked_calls() {
  call void @sometimes(i1 false) nounwind
  call void @through() nounwind ; warning[nounwind-throws]: always throws, through `@__cxa_rethrow`
  ret void
}
define void @only_cleans_up() nounwind personality ptr @__gxx_personality_v0 { ; warning[nounwind-throws]: lets an exception out
  invoke void @always() to label %done unwind label %pad
pad:
  %thrown = landingpad { ptr, i32 } cleanup
  resume { ptr, i32 } %thrown
done:
  ret void
}
define void @catches() nounwind personality ptr @__gxx_personality_v0 {
  invoke void @always() to label %done unwind label %pad
pad:
  %thrown = landingpad { ptr, i32 } catch ptr null
  br label %done
done:
  call void @unknown()
  call void @sometimes(i1 false)
  ret void
}

; --- a runtime written in C keeps its unwind tables, and has no handler to lose
declare i32 @_Unwind_RaiseException(ptr)
define void @runtime_throw(ptr %exception) nounwind uwtable {
  call i32 @_Unwind_RaiseException(ptr %exception) nounwind
  ret void
}

; --- the call that the back end makes for `resume`
declare void @_Unwind_Resume(ptr) nounwind ; warning[nounwind-throws]: its job is to throw
declare i32 @__gxx_personality_v0(...)
declare void @work()
define void @tidies() personality ptr @__gxx_personality_v0 {
  invoke void @work() to label %done unwind label %pad
pad:
  %thrown = landingpad { ptr, i32 } cleanup
  resume { ptr, i32 } %thrown
done:
  ret void
}
