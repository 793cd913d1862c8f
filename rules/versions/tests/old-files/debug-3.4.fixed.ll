define i32 @twice(i32 %n) {
  %slot = alloca i32
  store i32 %n, i32* %slot, !note !6 ; kept
  ret i32 %n
}


!llvm.module.flags = !{!5}

!5 = !{i32 1, !"Debug Info Version", i32 1}
!6 = !{}
