; --- a file for a type
!used = !{!10}
!10 = !DIDerivedType(tag: DW_TAG_typedef, baseType: !1) ; error[debug-reference]: must be a type, not a `!DIFile`
!1 = !DIFile(filename: "main.c", directory: "/src")

; --- unused nodes are not verified
!10 = !DIDerivedType(tag: DW_TAG_typedef, baseType: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")

; --- a string for a scope
!used = !{!10}
!10 = !DINamespace(scope: !"std") ; error[debug-reference]: not a metadata string

; --- a wrong item
!used = !{!10}
!10 = !DISubroutineType(types: !11)
!11 = !{null, !6, !1} ; error[debug-reference]: each item in the `types`
!1 = !DIFile(filename: "main.c", directory: "/src")
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- a list that two nodes share
!used = !{!10}
!10 = !{!DISubroutineType(types: !11), !DISubroutineType(types: !11, cc: 1)}
!11 = !{null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, null, !1} ; error[debug-reference]: each item
!1 = !DIFile(filename: "main.c", directory: "/src")

; --- a function type for a variable
!used = !{!10}
!10 = !DILocalVariable(scope: !3, type: !DISubroutineType(types: null)) ; error[debug-reference]: the type of a value
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- no stride
!used = !{!10}
!10 = !DIGenericSubrange(count: 1, lowerBound: 1) ; error[debug-reference]: `stride`

; --- written in place in a body
define void @run(i32 %n) !dbg !3 {
  %twice = add i32 %n, %n, !dbg !DILocation(scope: !1) ; error[debug-reference]: a subprogram or a lexical block
  ret void
}
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)

; --- reached through a record
define void @run(i32 %n) !dbg !3 {
  #dbg_value(i32 %n, !10, !DIExpression(), !4)
  ret void
}
!10 = !DILocalVariable(scope: !3, file: !6) ; error[debug-reference]: `!DIFile`
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0)
!4 = !DILocation(line: 2, scope: !3)
!6 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)

; --- reached through an intrinsic
define i32 @read() {
  %value = call i32 @llvm.read_register.i32(metadata !{!10})
  ret i32 %value
}
declare i32 @llvm.read_register.i32(metadata)
!10 = !DIDerivedType(tag: DW_TAG_typedef, baseType: !1) ; error[debug-reference]: a type
!1 = !DIFile(filename: "main.c", directory: "/src")

; --- a global's variable is verified
@total = global i32 0, !dbg !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "total", type: !1) ; error[debug-reference]: a type
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- but not what that refers to
@total = global i32 0, !dbg !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(name: "total", type: !11)
!11 = !DIDerivedType(tag: DW_TAG_typedef, baseType: !1)
!llvm.module.flags = !{!2}
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- an imported entity is retained from 17
; llvm: 16
!used = !{!3}
!3 = distinct !DISubprogram(name: "run", spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !10)
!10 = !{!DIImportedEntity(tag: DW_TAG_imported_module, scope: !3)} ; error[debug-reference]: a local variable or a label
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !1)
!1 = !DIFile(filename: "main.c", directory: "/src")
!2 = !{i32 2, !"Debug Info Version", i32 3}

; --- a function retains its types and static variables
; llvm: 23
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0, type: !4, retainedNodes: !{!5, !7})
!4 = !DISubroutineType(types: !{null})
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "calls", scope: !3, type: !7)
!7 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "state", scope: !3)

; --- that is too new for LLVM 22
; llvm: 22
define void @f() !dbg !3 {
  ret void
}

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1)
!1 = !DIFile(filename: "a.c", directory: "/")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "f", spFlags: DISPFlagDefinition, unit: !0, type: !4, retainedNodes: !{!5, !7}) ; error[debug-reference]: not a `!DIGlobalVariableExpression`
!4 = !DISubroutineType(types: !{null})
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "calls", scope: !3, type: !7)
!7 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "state", scope: !3)
