; `main` in src/main.c calls `ratio` from src/ratio.h, and the call has been inlined.
define i32 @main(i32 %count) !dbg !4 {
  %share = sdiv i32 %count, 0, !dbg !7
  ret i32 %share, !dbg !8
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!3}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, emissionKind: LineTablesOnly)
!1 = !DIFile(filename: "src/main.c", directory: "/home/me/app")
!2 = !DIFile(filename: "src/ratio.h", directory: "/home/me/app")
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = distinct !DISubprogram(name: "main", file: !1, line: 3, type: !5, spFlags: DISPFlagDefinition, unit: !0)
!5 = !DISubroutineType(types: !{})
!6 = distinct !DISubprogram(name: "ratio", file: !2, line: 1, type: !5, spFlags: DISPFlagDefinition, unit: !0)
!7 = !DILocation(line: 2, column: 12, scope: !6, inlinedAt: !9)
!8 = !DILocation(line: 4, column: 3, scope: !4)
!9 = distinct !DILocation(line: 4, column: 10, scope: !4)
