; --- a direct call
define void @run(i32 %n) !dbg !3 {
  call void @other() ; error[debug-call-location]: `@other` needs a `!dbg`
  ret void
}
define void @other() !dbg !7 {
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- a recursive call
define void @run(i32 %n) !dbg !3 {
  switch i32 %n, label %again [ i32 0, label %done ]
again:
  call void @run(i32 0) ; error[debug-call-location]: `@run`
  br label %done
done:
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- a weak callee
define void @run(i32 %n) !dbg !3 {
  call void @other()
  ret void
}
define weak void @other() !dbg !7 {
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- a weak callee, in 15
; llvm: 15
define void @run(i32 %n) !dbg !3 {
  call void @other() ; error[debug-call-location]: `@other`
  ret void
}
define weak void @other() !dbg !7 {
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- a declared callee
define void @run(i32 %n) !dbg !3 {
  call void @other()
  ret void
}
declare !dbg !DISubprogram(name: "member", spFlags: 0) void @other()
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- semantic interposition
define void @run(i32 %n) !dbg !3 {
  call void @other()
  ret void
}
define void @other() !dbg !7 {
  ret void
}
!llvm.module.flags = !{!2, !10}
!10 = !{i32 1, !"SemanticInterposition", i32 1}
!llvm.dbg.cu = !{!0}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- semantic interposition and a hidden callee
define void @run(i32 %n) !dbg !3 {
  call void @other() ; error[debug-call-location]: `@other`
  ret void
}
define hidden void @other() !dbg !7 {
  ret void
}
!llvm.module.flags = !{!2, !10}
!10 = !{i32 1, !"SemanticInterposition", i32 1}
!llvm.dbg.cu = !{!0}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
