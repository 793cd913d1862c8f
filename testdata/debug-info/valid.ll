; --- every kind of node, with records
@total = global i64 0, !dbg !30, !dbg !32

declare !dbg !17 void @log(i32)

define i32 @twice(i32 %n) !dbg !5 {
  #dbg_value(i32 %n, !26, !DIExpression(), !23)
  %sum = add i32 %n, %n, !dbg !23
  ret i32 %sum, !dbg !23
}

define void @run(i32 %count, ptr %out) !dbg !4 {
entry:
  %pair = alloca i64, !DIAssignID !28
  #dbg_assign(i1 poison, !25, !DIExpression(), !28, ptr %pair, !DIExpression(), !20)
  #dbg_value(i32 %count, !24, !DIExpression(), !20)
  #dbg_declare(ptr %out, !29, !DIExpression(DW_OP_deref), !20)
  br label %loop, !dbg !20

loop:
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  #dbg_label(!27, !21)
  #dbg_value(i32 %i, !25, !DIExpression(DW_OP_LLVM_fragment, 32, 32), !21)
  #dbg_value(i32 %i, !26, !DIExpression(DW_OP_plus_uconst, 1, DW_OP_stack_value), !22)
  %next = add i32 %i, 1, !dbg !22
  #dbg_value(!DIArgList(i32 %i, i32 %count), !24, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_minus), !21)
  %big = call i32 @twice(i32 %next), !dbg !21
  call void @log(i32 %big), !dbg !21
  %done = icmp eq i32 %next, %count
  br i1 %done, label %exit, label %loop, !llvm.loop !19

exit:
  #dbg_value(!{}, !24, !DIExpression(), !20)
  ret void, !dbg !20
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}

!0 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus, file: !1, emissionKind: FullDebug, enums: !{!14}, retainedTypes: !{!15, !16, !17, !40}, globals: !{!30}, imports: !{!34}, macros: !{!36})
!1 = !DIFile(filename: "run.cpp", directory: "/src", checksumkind: CSK_MD5, checksum: "00112233445566778899aabbccddeeff")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !DISubroutineType(types: !{null, !8}, cc: DW_CC_normal)
!4 = distinct !DISubprogram(name: "run", scope: !1, file: !1, line: 5, type: !3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !{!24, !27})
!5 = distinct !DISubprogram(name: "twice", scope: !33, file: !1, line: 1, type: !3, isDefinition: true, unit: !0, declaration: !17, templateParams: !18, thrownTypes: !{!9})
!6 = distinct !DILexicalBlock(scope: !4, file: !1, line: 6, column: 3)
!7 = !DILexicalBlockFile(scope: !6, file: !1, discriminator: 2)
!8 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!9 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "Pair", file: !1, size: 64, flags: DIFlagTypePassByValue, elements: !{!10, !11}, identifier: "Pair")
!10 = !DIDerivedType(tag: DW_TAG_member, name: "low", scope: !9, baseType: !8, size: 32)
!11 = !DIDerivedType(tag: DW_TAG_member, name: "high", scope: !9, baseType: !8, size: 3, offset: 32, flags: DIFlagBitField, extraData: i64 32)
!12 = !DIDerivedType(tag: DW_TAG_typedef, name: "Both", baseType: !9)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64, dwarfAddressSpace: 1)
!14 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "Side", baseType: !8, elements: !{!DIEnumerator(name: "left", value: -1), !DIEnumerator(name: "all", value: 18446744073709551615, isUnsigned: true)})
!15 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 128, flags: DIFlagVector, elements: !{!DISubrange(count: 4)})
!16 = !DIDerivedType(tag: DW_TAG_set_type, baseType: !14)
!17 = !DISubprogram(name: "log", file: !1, line: 9, type: !3, spFlags: 0)
!18 = !{!DITemplateTypeParameter(name: "T", type: !8), !DITemplateValueParameter(name: "N", type: !8, value: i32 2)}
!19 = distinct !{!19, !20, !21, !{!"llvm.loop.mustprogress"}}
!20 = !DILocation(line: 5, column: 1, scope: !4)
!21 = distinct !DILocation(line: 7, column: 5, scope: !7)
!22 = !DILocation(line: 2, scope: !5, inlinedAt: !21)
!23 = !DILocation(line: 2, scope: !5)
!24 = !DILocalVariable(name: "count", arg: 1, scope: !4, file: !1, line: 5, type: !8)
!25 = !DILocalVariable(name: "pair", scope: !6, type: !12)
!26 = !DILocalVariable(name: "n", arg: 1, scope: !5, type: !8)
!27 = !DILabel(scope: !6, name: "again", file: !1, line: 7)
!28 = distinct !DIAssignID()
!29 = !DILocalVariable(name: "out", arg: 2, scope: !4, type: !13)
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "total", scope: !38, file: !1, line: 3, type: !12, isLocal: false)
!32 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression(DW_OP_LLVM_fragment, 0, 32))
!33 = !DINamespace(name: "math", scope: !35)
!34 = !DIImportedEntity(tag: DW_TAG_imported_module, scope: !0, entity: !33)
!35 = !DIModule(scope: null, name: "Core")
!36 = !DIMacroFile(file: !1, nodes: !{!37})
!37 = !DIMacro(type: DW_MACINFO_define, line: 1, name: "LIMIT", value: "4")
!38 = !DICommonBlock(scope: !0, declaration: null, name: "shared")
!39 = !DIGenericSubrange(count: !31, lowerBound: 1, stride: !DIExpression(DW_OP_push_object_address, DW_OP_deref))
!40 = !DICompositeType(tag: DW_TAG_array_type, baseType: !DIStringType(name: "text", size: 8), rank: 2, elements: !{!39}, annotations: !{!41, !42})
!41 = !DIObjCProperty(name: "size", type: !8)
!42 = !GenericDINode(tag: DW_TAG_entry_point, header: "start", operands: {!1, null})
