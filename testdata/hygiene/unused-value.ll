declare i32 @work()

define i32 @values(ptr %p, i32 %x) {
  %idle = add i32 %x, 1 ; warning[unused-value]: `%idle` is never used
  load i32, ptr %p ; warning[unused-value]: the result of this `load`
  %ignored = call i32 @work()
  %polled = load volatile i32, ptr %p
  %old = atomicrmw add ptr %p, i32 1 seq_cst
  %used = mul i32 %x, 2
  ret i32 %used
}
