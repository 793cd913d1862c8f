define i32 @twice(i32 %n) {
  %slot = alloca i32
  call void @llvm.dbg.declare(metadata !{i32* %slot}, metadata !3), !dbg !4
  store i32 %n, i32* %slot, !dbg !4, !note !6 ; kept
  ret i32 %n, !dbg !4
}

declare void @llvm.dbg.declare(metadata, metadata) nounwind readnone

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!5}

!0 = metadata !{i32 786449, metadata !1, i32 12, metadata !6}
!1 = metadata !{metadata !"twice.c", metadata !"/"}
!2 = metadata !{i32 786478, metadata !1, metadata !"twice", i32 (i32)* @twice}
!3 = metadata !{i32 786689, metadata !2, metadata !"n"}
!4 = metadata !{i32 1, i32 0, metadata !2, null}
!5 = metadata !{i32 1, metadata !"Debug Info Version", i32 1}
!6 = metadata !{}
