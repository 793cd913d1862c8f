source_filename = "everything.c"
target datalayout = "e-i64:64"
target triple = "x86_64-unknown-linux-gnu"
module asm "nop"

%Node = type { i64, ptr }
%0 = type <{ i8, [2 x <4 x half>] }>
%"a handle" = type opaque

$shared = comdat largest

@0 = private unnamed_addr constant [3 x i8] c"a\0A\00", align 1
@node = dso_local global %Node { i64 -9223372036854775808, ptr @node }, section "data", partition "part", comdat($shared), !type !0, !type !1
@shared = linkonce_odr hidden thread_local(initialexec) addrspace(1) externally_initialized global %0 zeroinitializer, comdat "key"="value"
@outside = external dllimport global %"a handle", code_model "large", no_sanitize_address
@wide = global i128 170141183460469231731687303715884105727
@floats = global { half, bfloat, float, double, x86_fp80, fp128, ppc_fp128 } { half 0xH3C00, bfloat 0xR3F80, float 0x3FB99999A0000000, double 0x7FF8000000000001, x86_fp80 0xK3FFF8000000000000001, fp128 0xL00000000000000013FFF000000000000, ppc_fp128 0xM3FF00000000000000000000000000001 }
@pointers = global [6 x ptr] [ptr null, ptr blockaddress(@flow, %far), ptr no_cfi @flow, ptr dso_local_equivalent @flow, ptr ptrauth (ptr @flow, i32 1, i64 2), ptr getelementptr inbounds inrange(-8, 8) (%Node, ptr @node, i32 0, i32 1)]
@lanes = global <{ <2 x i1>, <4 x i32>, i64 }> <{ <2 x i1> <i1 true, i1 undef>, <4 x i32> splat (i32 7), i64 add nuw (i64 ptrtoint (ptr @node to i64), i64 1) }>

@other = internal alias %Node, ptr @node

@chosen = ifunc void (), ptr @resolve

declare i32 @printf(ptr noundef captures(address, ret: provenance), ...) nofree

declare cc 10 range(i32 0, 10) i32 @marked(ptr byval(%Node) align 8, ptr initializes((0, 4), (8, 12)), float nofpclass(nan inf), target("spirv.Event", i8, 1)) gc "shadow-stack"

declare noalias ptr @allocate(i64) #0

declare i32 @personality(...)

define ptr @resolve() align 16 prefix i32 1 prologue i8 -112 {
  ret ptr null
}

define void @values(i32 %x, float %0, <4 x i32> %v, ptr %p) {
  %sum = add nuw nsw i32 %x, 1
  %2 = fneg fast float %0
  %3 = fcmp nnan olt float %2, 1.5e+00
  %4 = icmp samesign ult i32 %sum, %x
  %5 = select i1 %3, i1 %4, i1 false
  %6 = freeze i1 %5
  %7 = zext nneg i1 %6 to i32
  %8 = extractelement <4 x i32> %v, i32 0
  %9 = insertelement <4 x i32> %v, i32 %8, i32 %7
  %10 = shufflevector <4 x i32> %9, <4 x i32> poison, <2 x i32> zeroinitializer
  %spread = getelementptr nuw i8, ptr %p, <2 x i32> %10
  %slot = alloca %Node, i32 %x, align 8, addrspace(5)
  %old = load atomic volatile i32, ptr %p syncscope("agent") acquire, align 4, !range !2
  store <2 x ptr> %spread, ptr addrspace(5) %slot
  %pair = cmpxchg weak volatile ptr %p, i32 %old, i32 0 acq_rel monotonic, align 4
  %seen = extractvalue { i32, i1 } %pair, 0
  %11 = insertvalue { i32, i1 } %pair, i32 %seen, 0
  %12 = atomicrmw volatile umax ptr %p, i32 1 seq_cst
  fence syncscope("singlethread") release
  %next = va_arg ptr %p, i32
  %13 = tail call i32 (ptr, ...) @printf(ptr nonnull @0, i32 %next) nounwind [ "deopt"(i32 1), "note"() ]
  %14 = call i32 @llvm.smax.i32(i32 %13, i32 0)
  call void asm sideeffect "nop", "~{memory}"()
  ret void
}

define void @forward(ptr %to, ...) {
  musttail call void (ptr, ...) %to(ptr %to, ...)
  ret void
}

define void @flow(i32 %x, ptr %p) personality ptr @personality {
entry:
  switch i32 %x, label %loop [
    i32 1, label %far
  ]

loop:
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  %next = add i32 %i, 1
  store i32 %next, ptr %p
  br i1 undef, label %loop, label %0

0:
  indirectbr ptr %p, [label %far]

far:
  invoke void %p()
          to label %jumps unwind label %pad

jumps:
  callbr void asm "", "!i"()
          to label %dead [label %far]

dead:
  unreachable

pad:
  %caught = landingpad { ptr, i32 }
          cleanup
          catch ptr null
          filter [0 x ptr] zeroinitializer
  resume { ptr, i32 } %caught
  uselistorder i32 %next, { 1, 0 }
}

define void @funclets() personality ptr @personality {
  invoke void @chosen()
          to label %done unwind label %dispatch

dispatch:
  %switch = catchswitch within none [label %handler] unwind label %cleanup

handler:
  %catch = catchpad within %switch [ptr null, i32 64]
  catchret from %catch to label %done

cleanup:
  %clean = cleanuppad within none []
  cleanupret from %clean unwind to caller

done:
  ret void
}

define void @debugged(i32 %x) !dbg !3 {
    #dbg_value(!DIArgList(i32 %x, i32 1), !4, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value), !5)
  ret void, !dbg !5
}

attributes #0 = { allockind("alloc,zeroed") allocsize(0) alignstack=16 memory(read, argmem: none) uwtable(sync) "alloc-family"="malloc" }

!llvm.dbg.cu = !{!6}
!llvm.module.flags = !{!7}
!\31st = !{!8, !9}

!0 = !{i64 0, !"first"}
!1 = !{i64 8, !"second"}
!2 = !{i32 0, i32 9}
!3 = distinct !DISubprogram(name: "debugged", scope: null, type: !10, flags: DIFlagPrototyped | DIFlagArtificial, spFlags: DISPFlagDefinition, unit: !6)
!4 = !DILocalVariable(name: "x", scope: !3)
!5 = !DILocation(line: 1, scope: !3)
!6 = distinct !DICompileUnit(language: DW_LANG_C, file: !11, isOptimized: false, dwoId: 18446744073709551615, emissionKind: FullDebug)
!7 = !{i32 2, !"Debug Info Version", i32 3}
!8 = distinct !{!8, null, ptr @node}
!9 = !GenericDINode(tag: 3, operands: {!0, null})
!10 = !DISubroutineType(types: !12)
!11 = !DIFile(filename: "a \22b\22.c", directory: "")
!12 = !{}
