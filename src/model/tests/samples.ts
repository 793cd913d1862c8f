// What the tests of the model share.
import { check } from "../../index.js";
import { Builder, Module, parse, types, type Func, type ModuleOptions } from "../index.js";

export const debugInfo = `
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!1}
!0 = distinct !DICompileUnit(language: DW_LANG_C99, file: !2, emissionKind: FullDebug)
!1 = !{i32 2, !"Debug Info Version", i32 3}
!2 = !DIFile(filename: "a.c", directory: "/")
!3 = distinct !DISubprogram(name: "f", unit: !0, spFlags: DISPFlagDefinition, type: !DISubroutineType(types: !{}))
!4 = !DILocation(line: 1, scope: !3)
!5 = !DILocalVariable(name: "v", scope: !3)`;

export function errorsIn(module: Module): string[] {
  return check(module).diagnostics.flatMap(({ severity, message }) => (severity === "error" ? [message] : []));
}

/** The function `@f` of a text as `f`, with each of its parameters, blocks and instructions under its name. */
export function partsIn(text: string): Record<string, unknown> {
  const module = parse(text);
  const f = module.getFunction("f")!;
  const locals = [...f.parameters, ...f.blocks, ...f.instructions].map((local) => [local.name ?? "", local] as const);
  return { module, f, ...Object.fromEntries(locals) };
}

/** `void @f(i32 %x, double %d, ptr %p)`, with a builder in its empty entry block. */
export function started(options?: ModuleOptions): { module: Module; f: Func; builder: Builder } {
  const module = new Module(options);
  const type = types.function(types.void, [types.i32, types.double, types.ptr]);
  const f = module.addFunction("f", type, { parameterNames: ["x", "d", "p"] });
  const [x, d, p] = f.parameters;
  return { module, f, builder: new Builder(f.addBlock("entry")), ...{ x, d, p } };
}
