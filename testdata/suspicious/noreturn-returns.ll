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
