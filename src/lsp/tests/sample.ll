; A module with every kind of name.
; 🙂 counts as two columns.
target datalayout = "e-i64:64"

%pair = type { i8, i64, [4 x i16] }

$shared = comdat any

@shared = linkonce_odr global i32 0, comdat
@guard = linkonce_odr global i8 0, comdat($shared)
@table = constant { [4 x i8], ptr } { [4 x i8] c"🙂", ptr blockaddress(@pick, %odd) }
@third = constant ptr getelementptr (%pair, ptr @shared, i64 0, i32 2)

define i64 @pick(ptr %pair, i1 %flag) #0 !dbg !3 {
entry:
  %field = getelementptr %pair, ptr %pair, i64 0, i32 1
  %value = load i64, ptr %field
    #dbg_value(i64 %value, !5, !DIExpression(), !DILocation(line: 2, scope: !3))
  br i1 %flag, label %odd, label %line

odd:                 ; preds = %entry
  %"🙂" = add nsw i64 %value, 1
  br label %line

line:                ; preds = %odd, %entry
  %result = phi i64 [ %"🙂", %odd ], [ %value, %entry ]
  %bits = call i64 @llvm.ctlz.i64(i64 %result, i1 false), !dbg !6
  ret i64 %bits
}

define i32 @count(i32) {
  add i32 %0, 1
  %3 = mul i32 %2, %2
  br label %4

  %value = load i32, ptr @shared
  ret i32 %3
}

declare i64 @llvm.ctlz.i64(i64, i1)

attributes #0 = { noinline nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!notes = !{!7}

!0 = distinct !DICompileUnit(language: DW_LANG_C, file: !1, emissionKind: FullDebug)
!1 = !DIFile(filename: "a.c", directory: "")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = distinct !DISubprogram(name: "pick", type: !4, spFlags: DISPFlagDefinition, unit: !0)
!4 = !DISubroutineType(types: !{})
!5 = !DILocalVariable(name: "value", scope: !3)
!6 = !DILocation(line: 3, scope: !3)
!7 = !{ptr @pick, !1}
