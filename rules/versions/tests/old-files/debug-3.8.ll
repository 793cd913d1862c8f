@count = global i32 0

define void @spin() !dbg !3 {
entry:
  call void @llvm.dbg.value(metadata i32 0, i64 0, metadata !6, metadata !DIExpression()), !dbg !4
  br label %loop, !dbg !4
loop:
  br label %loop, !dbg !4, !llvm.loop !8
}

declare void @llvm.dbg.value(metadata, i64, metadata, metadata)

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!5}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, subprograms: !2, globals: !{!7})
!1 = !DIFile(filename: "spin.c", directory: "/")
!2 = !{!3}
!3 = distinct !DISubprogram(name: "spin", file: !1, isDefinition: true, variables: !{!6})
!4 = !DILocation(line: 1, scope: !3)
!5 = !{i32 2, !"Debug Info Version", i32 3}
!6 = !DILocalVariable(name: "n", scope: !3)
!7 = !DIGlobalVariable(name: "count", variable: i32* @count)
!8 = distinct !{!8, !4, !9}
!9 = !{!"llvm.loop.unroll.disable"}
