// Modules that are too new for a version. `«old|new»` marks what `--fix` changes.
import type { LlvmVersion } from "../../../src/llvm/version.js";

export function textOf(marked: string, side: "before" | "after"): string {
  return marked.replace(/«([^»]*?)\|([^»]*)»/g, side === "before" ? "$1" : "$2");
}

function inFunction(parameters: string, ...lines: string[]): string {
  return `define void @f(${parameters}) {\n${lines.map((line) => `  ${line}\n`).join("")}  ret void\n}`;
}

/** A function with debug info: `!3` is its subprogram, `!4` a variable, `!5` a location and `!6` a type. */
function debugged(body: string, { declarations = "", nodes = "", subprogram = "", unit = "" } = {}): string {
  return `define void @f(ptr %p, i32 %x) !dbg !3 {
  ${body}
  ret void
}${declarations}
!llvm.module.flags = !{!0}
!llvm.dbg.cu = !{!1}
!0 = !{i32 2, !"Debug Info Version", i32 3}
!1 = distinct !DICompileUnit(language: DW_LANG_C, file: !2${unit})
!2 = !DIFile(filename: "a.c", directory: "")
!3 = distinct !DISubprogram(name: "f", unit: !1, spFlags: DISPFlagDefinition${subprogram})
!4 = !DILocalVariable(name: "x", scope: !3, type: !6)
!5 = !DILocation(line: 1, scope: !3)
!6 = !DIBasicType(name: "int", size: 32)
${nodes}`;
}

const declare = (kind: string, count: number): string =>
  `\n\ndeclare void @llvm.dbg.${kind}(${Array<string>(count).fill("metadata").join(", ")})`;

const valueCall = (value: string, expression = ""): string =>
  `call void @llvm.dbg.value(metadata ${value}, metadata !4, metadata !DIExpression(${expression})), !dbg !5`;

const named = (node: string): string => `!named = !{!0}\n!0 = ${node}\n`;

const memory = (change: string): string => `declare void @f(ptr) nounwind${change}\n`;

const table = "@t = external global { [3 x ptr], [4 x ptr] }\n@p = global ptr getelementptr inbounds";

const rows: readonly (readonly [name: string, version: LlvmVersion, text: string])[] = [
  [
    "flags",
    16,
    inFunction(
      "ptr %p, i32 %x, double %d",
      "%a = or« disjoint|» i32 %x, 1 ; stays",
      "%b = trunc« nuw nsw|» i32 %x to i8",
      "%c = getelementptr inbounds« nusw nuw|» i8, ptr %p, i64 1",
      "%e = icmp« samesign|» ult i32 %x, 1",
      "%f = fptrunc« nnan ninf|» double %d to float",
      "%g = add nuw i32 %x, 1",
      "%h = «ptrtoaddr|ptrtoint» ptr %p to i64",
    ),
  ],
  [
    "hints",
    16,
    "declare« range(i8 0, 2)|» i8 @f(ptr« writable initializes((0, 4))|» nonnull, float« nofpclass(nan)|»)",
  ],
  ["captures", 19, "declare void @f(ptr «captures(none)|nocapture», ptr« captures(none, ret: address)|» %p)"],
  ["an empty range", 19, "declare void @f(i8« range(i8 0, 0)|»)"],
  ["a group that ends up empty", 19, "declare void @f()« #0|»\n«attributes #0 = { nocreateundeforpoison }\n|»"],
  ["no memory", 15, memory(" «memory(none)|readnone»")],
  ["reading arguments", 15, memory(" «memory(argmem: read)|argmemonly readonly»")],
  ["two places", 15, memory(" «memory(argmem: read, inaccessiblemem: write)|inaccessiblemem_or_argmemonly»")],
  ["writing only arguments", 15, memory("« memory(read, argmem: readwrite)|»")],
  ["errno in words", 15, memory(" «memory(argmem: write, errnomem: write)|writeonly»")],
  ["errno", 19, memory(" «memory(argmem: read, errnomem: write)|memory(write, argmem: read, inaccessiblemem: none)»")],
  ["target memory", 19, memory(" «memory(target_mem1: read)|memory(inaccessiblemem: read)»")],
  ["a frame pointer", 19, 'declare void @f() "frame-pointer"="«non-leaf-no-reserve|non-leaf»"'],
  ["an unwind table", 14, "declare void @f() uwtable«(sync)|» «skipprofile|noprofile»"],
  ["block comments", 19, "«/* one\n two */|; one\n; two»\n@a = «/* three */|; three\n» global i8 0\n"],
  ["a named address space", 15, 'target datalayout = "G1"\n@a = addrspace(«"G"|1») global i8 0'],
  ["a splat", 16, "@v = global <2 x i8> «splat (i8 1)|<i8 1, i8 1>»"],
  [
    "a scalable splat",
    16,
    inFunction(
      "",
      "%v = freeze <vscale x 2 x i8> «splat (i8 1)|shufflevector (<vscale x 2 x i8> insertelement (<vscale x 2 x i8> poison, i8 1, i64 0), <vscale x 2 x i8> poison, <vscale x 2 x i32> zeroinitializer)»",
    ),
  ],
  [
    "what a splat repeats",
    16,
    "@g = global i8 0\n@v = global <2 x ptr> «splat (ptr getelementptr nuw (i8, ptr @g, i64 1))|<ptr getelementptr (i8, ptr @g, i64 1), ptr getelementptr (i8, ptr @g, i64 1)>»",
  ],
  ["inrange", 16, `${table}« inrange(-16, 16)|» ({ [3 x ptr], [4 x ptr] }, ptr @t, i32 0, «|inrange »i32 1, i32 2)`],
  [
    "inrange over no member",
    16,
    `${table}« inrange(-16, 24)|» ({ [3 x ptr], [4 x ptr] }, ptr @t, i32 0, i32 1, i32 2)`,
  ],
  ["an old inrange", 22, `${table} ({ [3 x ptr], [4 x ptr] }, ptr @t, i32 0, «inrange |»i32 1, i32 2)`],
  [
    "gaps between globals",
    16,
    "@«2|0» = global ptr @«5|1»\n@«5|1» = global i8 0, !note !{ptr @«2|0»}\ndeclare void @f(i8« %3|»)",
  ],
  [
    "gaps in a function",
    16,
    "@to = global ptr blockaddress(@f, %«20|4»)\ndefine i8 @f(i8 %«4|0», i8) {\n  %«9|3» = add i8 %«4|0», %«5|1»\n  br label %«20|4»\n«20|4»:\n  ret i8 %«9|3»\n}",
  ],
  [
    "a phi without entries",
    15,
    "define i8 @f() {\n  ret i8 0\ndead:\n  %x = «phi i8|freeze i8 poison»\n  ret i8 %x\n}",
  ],
  [
    "lifetime markers",
    19,
    `${inFunction("", "%s = alloca i8", "call void @llvm.lifetime.start.p0(«|i64 -1, »ptr %s)", "call void @llvm.lifetime.end.p0(«|i64 -1, »ptr %s)")}
declare void @llvm.lifetime.start.p0(«|i64 immarg, »ptr «captures(none)|nocapture»)`,
  ],
  [
    "a masked store",
    16,
    `${inFunction("ptr %p, <2 x i8> %v, <2 x i1> %m", "call void @llvm.masked.store.v2i8.p0(<2 x i8> %v, ptr« align 4|» %p, «|i32 4, »<2 x i1> %m)")}«|

declare void @llvm.masked.store.v2i8.p0(<2 x i8>, ptr, i32 immarg, <2 x i1>)»\n`,
  ],
  [
    "renamed intrinsics",
    16,
    `${inFunction("ptr %p", "call void @llvm.va_end«.p0|»(ptr %p)", "%v = call <2 x i8> @llvm.«|experimental.»stepvector.v2i8()")}
declare void @llvm.va_end«.p0|»(ptr)
declare <2 x i8> @llvm.«|experimental.»stepvector.v2i8()`,
  ],
  [
    "an intrinsic of the C library",
    16,
    `${inFunction("float %x", "%y = call float @«llvm.tan.f32|tanf»(float %x)«| nounwind willreturn readnone»")}\n«declare float @llvm.tan.f32(float)\n|»declare float @tanf(float)`,
  ],
  [
    "a thread-local address",
    15,
    `@t = thread_local global ptr null\n«declare ptr @llvm.threadlocal.address.p0(ptr)\n|»${inFunction("", "%1 = «call align 8 ptr @llvm.threadlocal.address.p0(ptr @t)|bitcast ptr @t to ptr»")}`,
  ],
  [
    "one undeclared name with two types",
    16,
    `${inFunction("", "call i8 @llvm.ctpop«|.i8»(i8 1)", "call i16 @llvm.ctpop«|.i16»(i16 1)")}«|\n\ndeclare i8 @llvm.ctpop.i8(i8)\n\ndeclare i16 @llvm.ctpop.i16(i16)»\n`,
  ],
  [
    "an assumption",
    19,
    inFunction("ptr %p, i64 %n", 'call void @llvm.assume(i1 true) [ «"dereferenceable"(ptr %p, i64 %n)|"ignore"()» ]'),
  ],
  [
    "attachments",
    16,
    `${inFunction("ptr %p", "%a = load <2 x i8>, ptr %p«, !range !0|»", "%b = select i1 true, i8 1, i8 2, !prof !1")}
!0 = !{i8 0, i8 2}
!1 = !{!"branch_weights"«, !"expected"|», i32 1, i32 9}`,
  ],
  ["an unknown profile", 19, 'define void @f()« !prof !0|» {\n  ret void\n}\n!0 = !{!"unknown", !"pass"}'],
  [
    "a memory profile",
    19,
    `${inFunction("", "call void @f()«, !memprof !0|»")}\n!0 = !{!{!{i64 1}, !"cold", !{i64 2, i64 3}}}`,
  ],
  ["a vector variant", 19, 'declare i32 @f(i32)« "vector-function-abi-variant"="_ZGVrNxv_f(wide)"|»'],
  ["a first parameter without its number", 16, inFunction("i8«| %0», i8 %1")],
  ["a module flag", 14, '!llvm.module.flags = !{!0}\n!0 = !{i32 «8|7», !"PIC Level", i32 2}'],
  [
    "a summary",
    16,
    '^0 = module: (path: "a", hash: (0, 0, 0, 0, 0))\n^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: external«, importType: definition|»), insts: 1, calls: ((callee: ^1«, tail: 1|»)))))',
  ],
  [
    "a record",
    16,
    debugged(`«#dbg_value(i32 %x, !4, !DIExpression(), !5)|${valueCall("i32 %x")}» ; stays`, {
      declarations: `«|${declare("value", 3)}»`,
    }),
  ],
  [
    "assignment tracking",
    15,
    debugged(
      `store i32 %x, ptr %p«, !DIAssignID !7|»\n  «#dbg_assign(i32 %x, !4, !DIExpression(), !7, ptr %p, !DIExpression(), !5)|${valueCall("i32 %x")}»`,
      { declarations: `«|${declare("value", 3)}»`, nodes: "«!7 = distinct !DIAssignID()\n|»" },
    ),
  ],
  [
    "an operation of an expression",
    16,
    debugged(
      `«#dbg_value(i32 %x, !4, !DIExpression(DW_OP_neg, DW_OP_stack_value, DW_OP_LLVM_fragment, 0, 8), !5)|${valueCall("!{}", "DW_OP_LLVM_fragment, 0, 8")}»`,
      { declarations: `«|${declare("value", 3)}»` },
    ),
  ],
  [
    "fields and retained nodes",
    16,
    debugged("", {
      unit: "«|, imports: !{!7}»",
      subprogram: "«, keyInstructions: true|», retainedNodes: !{«!7, |»!4}",
      nodes: `!7 = !DIImportedEntity(tag: DW_TAG_imported_declaration, scope: !3, entity: !6)
!8 = !DILocation(«atomGroup: 1, |»line: 2«,|» ; stays, here\n  «atomRank: 1|», scope: !3)`,
    }),
  ],
  [
    "a static member",
    16,
    named("!DIDerivedType(tag: DW_TAG_«variable|member», baseType: null, flags: DIFlagStaticMember)"),
  ],
  ["a subrange", 16, named("!DISubrange(lowerBound: 1«|, count: -1»)")],
  [
    "a fixed-point type",
    19,
    named('!«DIFixedPointType|DIBasicType»(name: "q", size: 16«, kind: Binary, factor: -4|»)'),
  ],
  [
    "a language",
    15,
    `!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2}
!2 = !{i32 2, !"Debug Info Version", i32 3}
!0 = distinct !DICompileUnit(«sourceLanguageName: DW_LNAME_C, sourceLanguageVersion: 201112|language: DW_LANG_C11», file: !1, nameTableKind: «Apple|Default»)
!1 = !DIFile(filename: "a.c", directory: "")`,
  ],
];

export const newerCases = rows.map(([name, version, text]) => ({ name, version, text }));
