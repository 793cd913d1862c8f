; LLVM 16: the `allocated:` of a Fortran array goes, and the other debug info stays.
@a = global ptr null, !dbg !4

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_Fortran95, file: !1, emissionKind: FullDebug, globals: !3)
!1 = !DIFile(filename: "a.f90", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !{!4}
!4 = !DIGlobalVariableExpression(var: !5, expr: !DIExpression())
!5 = distinct !DIGlobalVariable(name: "a", scope: !0, file: !1, type: !6, isDefinition: true)
!6 = !DICompositeType(tag: DW_TAG_array_type, baseType: !7, elements: !{})
!7 = !DIBasicType(name: "real", size: 32, encoding: DW_ATE_float)
