; --- a compile unit
!0 = !DICompileUnit(language: DW_LANG_C, file: !1) ; error[debug-distinct]: compile unit
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- a subprogram is a definition by default
!10 = !DISubprogram(name: "run") ; error[debug-distinct]: definition

; --- an assignment ID
!10 = !DIAssignID() ; error[debug-distinct]: `!DIAssignID`

; --- spFlags overrides isDefinition
!10 = !DISubprogram(isDefinition: true, spFlags: DISPFlagOptimized)

; --- a wrong unit in a node that nothing verifies does not hide it
!0 = !DISubprogram(name: "main", spFlags: DISPFlagDefinition, unit: !{}) ; error[debug-distinct]: a subprogram definition
