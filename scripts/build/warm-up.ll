; A small module with what compilers usually write. The build checks it once, so that the code cache holds what most
; runs need. It has to stay free of findings.
source_filename = "sum.cpp"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%struct.pair = type { i32, double }
%"class.ring<int>" = type <{ ptr, [4 x i64], %struct.pair, i8 }>
%struct.handle = type opaque

$sum = comdat any
$table = comdat any

@format = private unnamed_addr constant [4 x i8] c"%d\0A\00", align 1
@origin = dso_local global %struct.pair { i32 0, double 1.0 }, align 8, !dbg !30
@ring = internal thread_local global %"class.ring<int>" zeroinitializer, align 8
@failure = external constant ptr
@table = linkonce_odr constant { [2 x ptr] } { [2 x ptr] [ptr null, ptr getelementptr inbounds (i8, ptr @origin, i64 8)] }, comdat, align 8
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @start, ptr null }]
@begin = alias void (), ptr @start

declare i32 @printf(ptr noundef readonly captures(none), ...) #1
declare noalias noundef ptr @malloc(i64 noundef) #2
declare i64 @strlen(ptr noundef)
declare void @fill(ptr dead_on_unwind writable sret(%struct.pair) align 8, ptr noundef nonnull align 8 dereferenceable(16), i8 signext)
declare i32 @personality(...)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #3
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly, ptr noalias readonly, i64, i1 immarg) #3
declare void @llvm.memset.p0.i64(ptr writeonly, i8, i64, i1 immarg) #3
declare i64 @llvm.umin.i64(i64, i64)
declare double @llvm.fmuladd.f64(double, double, double)
declare void @llvm.assume(i1 noundef)
declare void @llvm.experimental.noalias.scope.decl(metadata)

define internal void @start() #0 section ".text.startup" {
  %1 = alloca ptr, align 8
  %2 = alloca %struct.pair, align 8
  store ptr %2, ptr %1, align 8
  %3 = load ptr, ptr %1, align 8, !nonnull !{}, !align !{i64 8}
  %4 = getelementptr inbounds nuw %struct.pair, ptr %3, i32 0, i32 1
  store double 0x3FF0000000000000, ptr %4, align 8
  %5 = load double, ptr %4, align 8
  %6 = atomicrmw add ptr @origin, i32 1 acq_rel, align 4
  %7 = cmpxchg weak ptr @origin, i32 %6, i32 0 seq_cst monotonic, align 4
  %8 = load atomic i32, ptr @origin acquire, align 4
  ret void
}

define linkonce_odr dso_local noundef range(i32 0, 100) i32 @sum(ptr noundef %values, i32 %count) local_unnamed_addr #0 comdat align 2 !dbg !10 {
entry:
  %slot = alloca i32, align 4, !DIAssignID !24
    #dbg_assign(i1 poison, !14, !DIExpression(), !24, ptr %slot, !DIExpression(), !20)
    #dbg_value(ptr %values, !13, !DIExpression(), !20)
    #dbg_value(i32 %count, !14, !DIExpression(DW_OP_plus_uconst, 1, DW_OP_stack_value, DW_OP_LLVM_fragment, 0, 16), !20)
    #dbg_declare(ptr %slot, !14, !DIExpression(), !20)
  store i32 0, ptr %slot, align 4, !dbg !20, !tbaa !43
  %empty = icmp eq i32 %count, 0, !dbg !21
  br i1 %empty, label %done, label %loop, !prof !{!"branch_weights", i32 1, i32 99}

loop:                                             ; preds = %loop, %entry
  %index = phi i32 [ 0, %entry ], [ %next, %loop ]
    #dbg_value(!DIArgList(i32 %index, i32 %count), !14, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_minus, DW_OP_stack_value), !20)
  %wide = zext nneg i32 %index to i64, !dbg !22
  %address = getelementptr inbounds [4 x i32], ptr %values, i64 0, i64 %wide
  %value = load i32, ptr %address, align 4, !tbaa !45, !range !{i32 0, i32 100}, !noundef !{}, !noalias !50
  store i32 %value, ptr %slot, align 4, !alias.scope !50
  %next = add nuw nsw i32 %index, 1
  %more = icmp ult i32 %next, %count
  br i1 %more, label %loop, label %done, !llvm.loop !53

done:
  %0 = load i32, ptr %slot, align 4
  %1 = tail call i32 (ptr, ...) @printf(ptr noundef @format, i32 noundef %0), !dbg !21
  ret i32 %0, !dbg !20
}

define void @guarded(ptr noundef nonnull align 8 dereferenceable(16) initializes((0, 8)) %0, i64 %1) #0 personality ptr @personality {
  %3 = alloca %struct.pair, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #1
  call void @llvm.experimental.noalias.scope.decl(metadata !50)
  call void @llvm.memset.p0.i64(ptr align 8 %3, i8 0, i64 16, i1 false)
  invoke void @fill(ptr sret(%struct.pair) align 8 %3, ptr noundef nonnull align 8 dereferenceable(16) %0, i8 signext -1)
          to label %4 unwind label %21

4:
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %0, ptr align 8 %3, i64 16, i1 false), !tbaa.struct !{i64 0, i64 4, !43}
  %5 = call i64 @llvm.umin.i64(i64 %1, i64 64)
  %6 = call noalias ptr @malloc(i64 noundef 16)
  %7 = ptrtoint ptr %6 to i64
  %8 = shl i64 %7, 3
  %9 = sdiv exact i64 %8, 8
  %10 = icmp ne ptr %6, null
  call void @llvm.assume(i1 %10)
  %11 = select i1 %10, i64 %5, i64 %9
  %12 = sitofp i64 %11 to double
  %13 = call double @llvm.fmuladd.f64(double %12, double 2.5e+00, double %12)
  %14 = fcmp fast olt double %13, 0.0
  %15 = insertelement <2 x i64> poison, i64 %11, i64 0
  %16 = shufflevector <2 x i64> %15, <2 x i64> poison, <2 x i32> zeroinitializer
  %17 = and <2 x i64> %16, <i64 1, i64 2>
  store <2 x i64> %17, ptr %6, align 8
  %18 = call i64 @strlen(ptr @format)
  switch i64 %18, label %20 [
    i64 3, label %19
  ]

19:
  ret void

20:
  unreachable

21:
  %22 = landingpad { ptr, i32 } cleanup catch ptr @failure
  %23 = extractvalue { ptr, i32 } %22, 0
  %24 = insertvalue { ptr, i32 } %22, ptr %23, 0
  resume { ptr, i32 } %24
}

define noundef nonnull ptr @find(ptr %first, ptr %last, i32 %kind) #4 personality ptr @personality {
entry:
  %cursor = alloca ptr, align 8
  %found = alloca ptr, align 8
  %parts = alloca %struct.pair, align 8
  store ptr %first, ptr %cursor, align 8
  store ptr getelementptr inbounds inrange(-8, 8) ({ [2 x ptr] }, ptr @table, i32 0, i32 0, i32 1), ptr %parts, align 8
  br label %test

test:
  %at = load ptr, ptr %cursor, align 8
  %atEnd = icmp eq ptr %at, %last
  br i1 %atEnd, label %missed, label %step

step:
  %size = invoke i64 @strlen(ptr noundef %at)
          to label %sized unwind label %failed

sized:
  %short = trunc i64 %size to i32
  %scaled = fmul float 1.5, 2.0
  %lane = extractelement <2 x i32> splat (i32 1), i64 0
  %offset = add i64 4, 4
  %member = getelementptr i8, ptr %parts, i64 %offset
  store i32 %short, ptr %member, align 4
  %following = getelementptr i8, ptr %at, i64 %size
  store ptr %following, ptr %cursor, align 8
  switch i32 %kind, label %test [
    i32 0, label %hit
    i32 1, label %hit
  ]

hit:
  %match = phi ptr [ %at, %sized ], [ %at, %sized ]
  store ptr %match, ptr %found, align 8
  br label %leave

missed:
  store ptr %last, ptr %found, align 8
  br label %leave

leave:
  %result = load ptr, ptr %found, align 8
  ret ptr %result

failed:
  %from = phi ptr [ %at, %step ]
  %exception = landingpad { ptr, i32 } cleanup
  resume { ptr, i32 } %exception
}

attributes #0 = { mustprogress uwtable "frame-pointer"="all" "no-trapping-math"="true" "target-features"="+sse2" }
attributes #1 = { nofree nounwind }
attributes #2 = { nounwind allockind("alloc,uninitialized") allocsize(0) "alloc-family"="malloc" }
attributes #3 = { nocallback nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { memory(readwrite, inaccessiblemem: none) }

!llvm.dbg.cu = !{!3}
!llvm.module.flags = !{!0, !1, !2}
!llvm.ident = !{!40}

!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 2, !"Debug Info Version", i32 3}
!2 = !{i32 8, !"PIC Level", i32 2}
!3 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !4, isOptimized: true, emissionKind: FullDebug, enums: !{!36}, globals: !{!30}, imports: !{!38})
!4 = !DIFile(filename: "sum.cpp", directory: "/", checksumkind: CSK_MD5, checksum: "0123456789abcdef0123456789abcdef")
!5 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!6 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !5, size: 64)
!7 = !DINamespace(name: "sums", scope: null)
!10 = distinct !DISubprogram(name: "sum", scope: !7, file: !4, line: 1, type: !11, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition, unit: !3, declaration: !12, retainedNodes: !{!13, !14})
!11 = !DISubroutineType(types: !{!5, !6, null})
!12 = !DISubprogram(name: "sum", scope: !7, file: !4, line: 1, type: !11, spFlags: 0, templateParams: !{!17, !18})
!13 = !DILocalVariable(name: "values", arg: 1, scope: !10, file: !4, line: 1, type: !6)
!14 = !DILocalVariable(name: "total", scope: !10, file: !4, line: 2, type: !5)
!15 = distinct !DILexicalBlock(scope: !10, file: !4, line: 3, column: 3)
!16 = distinct !DISubprogram(name: "at", scope: !4, file: !4, line: 9, type: !11, spFlags: DISPFlagDefinition, unit: !3)
!17 = !DITemplateTypeParameter(name: "T", type: !5)
!18 = !DITemplateValueParameter(name: "N", type: !5, value: i32 4)
!20 = !DILocation(line: 0, scope: !10)
!21 = !DILocation(line: 3, column: 5, scope: !15)
!22 = !DILocation(line: 9, column: 1, scope: !16, inlinedAt: !21)
!24 = distinct !DIAssignID()
!30 = !DIGlobalVariableExpression(var: !31, expr: !DIExpression())
!31 = distinct !DIGlobalVariable(name: "origin", scope: !3, file: !4, line: 1, type: !32, isLocal: false, isDefinition: true)
!32 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "pair", file: !4, size: 128, flags: DIFlagTypePassByValue, elements: !{!33}, identifier: "pair")
!33 = !DIDerivedType(tag: DW_TAG_member, name: "parts", scope: !32, baseType: !34, size: 128)
!34 = !DICompositeType(tag: DW_TAG_array_type, baseType: !5, size: 128, elements: !{!35})
!35 = !DISubrange(count: 4)
!36 = !DICompositeType(tag: DW_TAG_enumeration_type, name: "side", baseType: !5, size: 32, elements: !{!37})
!37 = !DIEnumerator(name: "left", value: 0, isUnsigned: true)
!38 = !DIImportedEntity(tag: DW_TAG_imported_module, scope: !3, entity: !7, file: !4, line: 1)
!40 = !{!"types"}
!41 = !{!"byte", !40, i64 0}
!42 = !{!"int", !41, i64 0}
!43 = !{!42, !42, i64 0}
!44 = !{!"pair", !42, i64 0, !42, i64 4}
!45 = !{!44, !42, i64 4}
!50 = !{!51}
!51 = distinct !{!51, !52, !"values"}
!52 = distinct !{!52, !"sum"}
!53 = distinct !{!53, !21, !{!"llvm.loop.mustprogress"}}
