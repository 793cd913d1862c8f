; --- LLVM 3.7
define void @f() {
  ret void, !dbg !4
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!5}
!0 = !DICompileUnit(language: DW_LANG_C99, file: !1, subprograms: !2) ; error[obsolete-debug-info]: before LLVM 3.9
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{!3}
!3 = !DISubprogram(name: "f", file: !1, isDefinition: true, function: void ()* @f)
!4 = !DILocation(line: 1, scope: !3)
!5 = !{i32 2, !"Debug Info Version", i32 3}
; --- LLVM 3.6
define void @f() {
  ret void, !dbg !0
}
!0 = !MDLocation(line: 1, scope: !1) ; error[obsolete-debug-info]: before LLVM 3.7
!1 = !{!"0x2e\00f"}
