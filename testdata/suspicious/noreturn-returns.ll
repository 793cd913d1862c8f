declare void @exit(i32)
declare void @panic() noreturn

define void @sometimes(i1 %c) #0 {
entry:
  br i1 %c, label %stop, label %back
stop:
  call void @panic()
  ret void
back:
  ret void ; warning[noreturn-returns]: `@sometimes` is `noreturn`
}

define void @leave() noreturn {
  call void @exit(i32 1)
  ret void
}

attributes #0 = { noreturn }

; --- calls that may not return
; The handler never comes back, but is called through a pointer.
@handler = external global ptr
define void @die() noreturn {
  %h = load ptr, ptr @handler
  call void %h()
  ret void
}

declare void @elsewhere()
declare void @exit(i32)
declare i32 @puts(ptr)

define void @quit() {
  call void @exit(i32 1)
  ret void
}

define void @say(ptr %text) {
  call i32 @puts(ptr %text)
  ret void
}

define void @through_a_declaration() noreturn {
  call void @elsewhere()
  ret void
}

define void @through_a_definition() noreturn {
  call void @quit()
  ret void
}

define void @only_prints(ptr %text) noreturn {
  call void @say(ptr %text)
  ret void ; warning[noreturn-returns]
}
