; --- a short checksum
!used = !{!10}
!10 = !DIFile(filename: "a.c", directory: "", checksumkind: CSK_SHA1, checksum: "ab12") ; error[debug-file]: 40 hexadecimal digits, not 4

; --- other characters
!used = !{!10}
!10 = !DIFile(filename: "a.c", directory: "", checksumkind: CSK_MD5, checksum: "zzzzzzzzzzzzzzzzzzzzzzzzzzzzzzzz") ; error[debug-file]: 32 hexadecimal digits

; --- a unit without a file name
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1)
!1 = !DIFile(filename: "", directory: "/src") ; error[debug-file]: needs a name
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- some embedded source, in 16
; llvm: 16
!used = !{!10}
!10 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0, file: !DIFile(filename: "a.h", directory: "", source: "int n")) ; error[debug-file]: embed
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- some embedded source
!used = !{!10}
!10 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0, file: !DIFile(filename: "a.h", directory: "", source: "int n"))
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
