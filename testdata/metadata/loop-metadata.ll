; --- valid groups
define void @f(ptr %p) {
  %a = load i8, ptr %p, !llvm.access.group !0
  %b = load i8, ptr %p, !llvm.access.group !{!0, !1}
  ret void
}

!0 = distinct !{}
!1 = distinct !{}

; --- a valid count
define void @f(i1 %c) {
  br label %loop
loop:
  br i1 %c, label %loop, label %done, !llvm.loop !0
done:
  ret void
}

!0 = distinct !{!0, !1}
!1 = !{!"llvm.loop.estimated_trip_count", i32 8}

; --- a group that is not distinct
define void @f(ptr %p) {
  %v = load i8, ptr %p, !llvm.access.group !{!0} ; error[loop-metadata]: empty `distinct` node
  ret void
}

!0 = !{}

; --- a group with a name
define void @f(ptr %p) {
  %v = load i8, ptr %p, !llvm.access.group !0
  ret void
}

!0 = distinct !{!"group"} ; error[loop-metadata]: empty `distinct` node

; --- unchecked on LLVM 14
; llvm: 14
define void @f(i8* %p) {
  %v = load i8, i8* %p, !llvm.access.group !{!"group"}
  ret void
}

; --- a wide count
define void @f(i1 %c) {
  br label %loop
loop:
  br i1 %c, label %loop, label %done, !llvm.loop !0
done:
  ret void
}

!0 = distinct !{!0, !1}
!1 = !{!"llvm.loop.estimated_trip_count", i64 8} ; error[loop-metadata]: at most 32 bits

; --- no count
define void @f(i1 %c) {
  br label %loop
loop:
  br i1 %c, label %loop, label %done, !llvm.loop !0
done:
  ret void
}

!0 = distinct !{!0, !1}
!1 = !{!"llvm.loop.estimated_trip_count"} ; error[loop-metadata]: takes 2 operands

; --- a count that nothing uses
!0 = !{!"llvm.loop.estimated_trip_count"}
