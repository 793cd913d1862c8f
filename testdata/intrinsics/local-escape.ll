; --- twice
define void @sample() {
  call void (...) @llvm.localescape()
  call void (...) @llvm.localescape() ; error[local-escape]: only be called once
  ret void
}

; --- too late
define void @sample() {
  br label %later
later:
  call void (...) @llvm.localescape() ; error[local-escape]: in the entry block
  ret void
}

; --- a slot of variable size
define void @sample(i32 %size) {
  %slot = alloca i8, i32 %size
  call void (...) @llvm.localescape(ptr null, ptr %slot) ; error[local-escape]: of fixed size
  ret void
}

; --- from a declaration
declare void @parent()

define void @sample(ptr %frame) {
  call ptr @llvm.localrecover(ptr @parent, ptr %frame, i32 0) ; error[local-escape]: that this module defines
  ret void
}

; --- nothing escaped
define void @sample(ptr %frame) {
  call ptr @llvm.localrecover(ptr @sample, ptr %frame, i32 0) ; error[local-escape]: lets 0 slots escape
  ret void
}
