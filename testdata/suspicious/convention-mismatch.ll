; --- direct, invoked, and through a slot or an alias
declare fastcc void @fast()
declare void @plain()
declare i32 @personality(...)
@other_name = alias void (), ptr @cold

define coldcc void @cold() {
  ret void
}

define void @calls() personality ptr @personality {
  %slot = alloca ptr
  call void @fast() ; warning[convention-mismatch]: uses `ccc`, but `@fast` has `fastcc`
  call coldcc void @plain() ; warning[convention-mismatch]: uses `coldcc`
  call void @other_name() ; warning[convention-mismatch]: `@cold` has `coldcc`
  store ptr @fast, ptr %slot
  %target = load ptr, ptr %slot
  invoke coldcc void %target() to label %done unwind label %pad ; warning[convention-mismatch]
pad:
  %caught = landingpad { ptr, i32 } cleanup
  ret void
done:
  ret void
}

; --- other spellings, dead code, and an alias that the linker may replace
declare void @plain()
@replaceable = weak alias void (), ptr @fast

define fastcc void @fast() {
  ret void
}

define void @calls() {
  call cc 8 void @fast()
  call ccc void @plain()
  call void @replaceable()
  br i1 false, label %never, label %done
never:
  call void @fast()
  ret void
orphan:
  call void @fast()
  ret void
done:
  ret void
}
