; --- a member past the end
@origin = global { i32, i32 } zeroinitializer, !dbg !3

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, emissionKind: FullDebug, globals: !{!3})
!1 = !DIFile(filename: "point.src", directory: ".")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !DIGlobalVariableExpression(var: !4, expr: !DIExpression())
!4 = distinct !DIGlobalVariable(name: "origin", scope: !0, file: !1, type: !5)
!5 = !DICompositeType(tag: DW_TAG_structure_type, name: "point", size: 64, elements: !{!6, !7})
!6 = !DIDerivedType(tag: DW_TAG_member, name: "x", baseType: !8, size: 32, offset: 0)
!7 = !DIDerivedType(tag: DW_TAG_member, name: "y", baseType: !8, size: 32, offset: 64) ; warning[debug-layout]: ends at bit 96, but `point` has 64 bits
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- an offset in bytes
@origin = global { i32, i32 } zeroinitializer, !dbg !3

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, emissionKind: FullDebug, globals: !{!3})
!1 = !DIFile(filename: "point.src", directory: ".")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !DIGlobalVariableExpression(var: !4, expr: !DIExpression())
!4 = distinct !DIGlobalVariable(name: "origin", scope: !0, file: !1, type: !5)
!5 = !DICompositeType(tag: DW_TAG_structure_type, name: "point", size: 64, elements: !{!6, !7})
!6 = !DIDerivedType(tag: DW_TAG_member, name: "x", baseType: !8, size: 32, offset: 0)
!7 = !DIDerivedType(tag: DW_TAG_member, name: "y", baseType: !8, size: 32, offset: 4) ; warning[debug-layout]: in the middle of a byte
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a bit field
@origin = global { i32, i32 } zeroinitializer, !dbg !3

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, emissionKind: FullDebug, globals: !{!3})
!1 = !DIFile(filename: "point.src", directory: ".")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !DIGlobalVariableExpression(var: !4, expr: !DIExpression())
!4 = distinct !DIGlobalVariable(name: "origin", scope: !0, file: !1, type: !5)
!5 = !DICompositeType(tag: DW_TAG_structure_type, name: "point", size: 64, elements: !{!6, !7})
!6 = !DIDerivedType(tag: DW_TAG_member, name: "x", baseType: !8, size: 32, offset: 0)
!7 = !DIDerivedType(tag: DW_TAG_member, name: "y", baseType: !8, size: 32, offset: 4, flags: DIFlagBitField, extraData: i64 0)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a global that is smaller than its type
@origin = global i32 0, !dbg !3 ; warning[debug-layout]: this `i32` has 32 bits, but the debug type of `origin` has 64

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, emissionKind: FullDebug, globals: !{!3})
!1 = !DIFile(filename: "point.src", directory: ".")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !DIGlobalVariableExpression(var: !4, expr: !DIExpression())
!4 = distinct !DIGlobalVariable(name: "origin", scope: !0, file: !1, type: !5)
!5 = !DICompositeType(tag: DW_TAG_structure_type, name: "point", size: 64, elements: !{!6, !7})
!6 = !DIDerivedType(tag: DW_TAG_member, name: "x", baseType: !8, size: 32, offset: 0)
!7 = !DIDerivedType(tag: DW_TAG_member, name: "y", baseType: !8, size: 32, offset: 32)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- slots
define void @f(i32 %n) !dbg !3 {
  %narrow = alloca i16 ; warning[debug-layout]: the debug type of `narrow` has 32
    #dbg_declare(ptr %narrow, !4, !DIExpression(), !8)
  %real = alloca double ; warning[debug-layout]: the debug type of `real` has 8
    #dbg_declare(ptr %real, !5, !DIExpression(), !8)
  %wide = alloca i64
    #dbg_declare(ptr %wide, !6, !DIExpression(), !8)
  %many = alloca i8, i32 %n
    #dbg_declare(ptr %many, !6, !DIExpression(), !8)
  %part = alloca i16
    #dbg_declare(ptr %part, !6, !DIExpression(DW_OP_LLVM_fragment, 0, 16), !8)
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, emissionKind: FullDebug)
!1 = !DIFile(filename: "slots.src", directory: ".")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", file: !1, type: !DISubroutineType(types: !{null}), spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocalVariable(name: "narrow", scope: !3, type: !7)
!5 = !DILocalVariable(name: "real", scope: !3, type: !DIBasicType(name: "double", size: 8, encoding: DW_ATE_float))
!6 = !DILocalVariable(name: "fits", scope: !3, type: !7)
!7 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!8 = !DILocation(line: 1, scope: !3)
