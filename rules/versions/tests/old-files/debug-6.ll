define void @tick() !dbg !2 {
  ret void, !dbg !4
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!5}

!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1, emissionKind: FullDebug)
!1 = !DIFile(filename: "tick.c", directory: "/")
!2 = distinct !DISubprogram(name: "tick", file: !1, type: !6, isDefinition: true, unit: !0, variables: !3)
!3 = !{}
!4 = !DILocation(line: 1, scope: !2)
!5 = !{i32 2, !"Debug Info Version", i32 3}
!6 = !DISubroutineType(types: !3)
