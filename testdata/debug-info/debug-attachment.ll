; --- on an instruction
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !dbg !3 ; error[debug-attachment]: must be a `!DILocation`
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- only the last counts
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !dbg !3, !dbg !4
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)

; --- on a definition
define void @run() !dbg !1 { ; error[debug-attachment]: must be a `!DISubprogram`
  ret void
}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- a declaration on a definition
define void @run() !dbg !DISubprogram(name: "member", spFlags: 0) { ; error[debug-attachment]: must be `distinct`
  ret void
}
!llvm.module.flags = !{!2}
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- two on a definition
define void @run() !dbg !3 !dbg !7 { ; error[debug-attachment]: only one
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)

; --- a definition on a declaration
declare !dbg !3 void @run() ; error[debug-attachment]: cannot be `distinct`
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- a shared subprogram is one fault
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1
  ret void
}
define void @other() !dbg !3 { ; error[debug-attachment]: already belongs to `@run`
  ret void, !dbg !8
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!7 = distinct !DISubprogram(name: "other", spFlags: DISPFlagDefinition, unit: !0)
!8 = !DILocation(line: 9, scope: !7)

; --- on a variable
@total = global i32 0, !dbg !DIGlobalVariable(name: "total", type: !6) ; error[debug-attachment]: `!DIGlobalVariableExpression`
!llvm.module.flags = !{!2}
!2 = !{i32 2, !"Debug Info Version", i32 3}
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- on an ifunc
@run = ifunc void (), ptr @pick, !dbg !6 ; error[debug-attachment]: an ifunc
define ptr @pick() {
  ret ptr null
}
!llvm.module.flags = !{!2}
!2 = !{i32 2, !"Debug Info Version", i32 3}
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- an atom group
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !dbg !DILocation(scope: !3, atomGroup: 1) ; error[debug-attachment]: key instructions
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- an atom group with key instructions
define void @run(i32 %n) !dbg !3 {
  %a = add i32 %n, 1, !dbg !DILocation(scope: !3, atomGroup: 1)
  ret void
}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0, keyInstructions: true)
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- LLVM 23 checks a location that it would drop
; llvm: 23
define void @f() {
  ret void, !dbg !{} ; error[debug-attachment]: must be a `!DILocation` ; warning[debug-version]: drops all debug info
}
