@count = global i32 0

define void @spin() {
entry:
  br label %loop
loop:
  br label %loop, !llvm.loop !8
}


!llvm.module.flags = !{!5}

!5 = !{i32 2, !"Debug Info Version", i32 3}
!8 = distinct !{!8, !9}
!9 = !{!"llvm.loop.unroll.disable"}
