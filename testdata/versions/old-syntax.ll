; --- each form is reported once
declare void @e(i8*, i32*) ; warning[old-syntax]: read as `ptr`
declare void @g(ptr nocapture readonly, ptr nocapture) ; warning[old-syntax]: `nocapture`
declare void @h() argmemonly ; warning[old-syntax]: `memory(argmem: readwrite)`

define void @f(ptr %p) {
  call void @h() readonly ; warning[old-syntax]: `memory(read)`
  %old = load i8, ptr %p, !tbaa !0 ; warning[old-syntax]: old form
  %new = load i8, ptr %p, !tbaa !{!0, !0, i64 0}
  ret void
}

!0 = !{!"char", !{!"root"}}

; --- forms that LLVM 19 still writes are not old there
; llvm: 19
declare void @g(ptr nocapture)
declare void @h() readnone ; warning[old-syntax]: `memory(none)`

; --- a debug intrinsic
declare void @llvm.dbg.value(metadata, metadata, metadata)

define void @f(i8 %x) !dbg !0 {
  call void @llvm.dbg.value(metadata i8 %x, metadata !1, metadata !DIExpression()), !dbg !2 ; warning[old-syntax]: debug record
  ret void
}

!llvm.dbg.cu = !{!3}
!llvm.module.flags = !{!5}

!0 = distinct !DISubprogram(name: "f", unit: !3, spFlags: DISPFlagDefinition)
!1 = !DILocalVariable(name: "x", scope: !0)
!2 = !DILocation(line: 1, scope: !0)
!3 = distinct !DICompileUnit(language: DW_LANG_C, file: !4)
!4 = !DIFile(filename: "a.c", directory: "/")
!5 = !{i32 2, !"Debug Info Version", i32 3}
