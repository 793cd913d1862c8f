// What the methods of `DebugInfo` take.
import { anInteger, aNode, aString, demand } from "../core/demands.js";
import type { DebugNode } from "../metadata/nodes.js";

export type DebugFile = DebugNode<"DIFile">;

export type DebugType = DebugNode<"DIBasicType" | "DIDerivedType" | "DICompositeType">;

export type DebugScope = DebugNode<"DISubprogram" | "DILexicalBlock">;

export interface DebugInfoOptions {
  /** The main source file. */
  readonly filename: string;
  readonly directory?: string | undefined;
  /** The name of the compiler. */
  readonly producer?: string | undefined;
  /** `DW_LANG_C99` by default, whose expressions every debugger can evaluate. */
  readonly language?: `DW_LANG_${string}` | undefined;
  readonly optimized?: boolean | undefined;
}

/** What a function or a variable is called in the source, and where it is declared. */
export interface DebugDeclaration {
  /** By default, its name in the IR. */
  readonly name?: string | undefined;
  readonly line: number;
  /** By default, the main source file. */
  readonly file?: DebugFile | undefined;
}

export interface DebugMember {
  readonly name: string;
  readonly type: DebugType;
}

/** @internal */
export const declarationKeys = ["name", "line", "file"];

// A field that is undefined is left out of its node, and LLVM misses few of them. So they are demanded here.
/** @internal */
export function sourceName(name: string): string {
  return demand(name, aString, "a name in the source");
}

/** @internal */
export function debugType(type: DebugType): DebugType {
  return demand(type, { ...aNode, wanted: "a debug type, such as `basicType` gives" }, "a type in the source");
}

/** @internal */
export function checkPlace(scope: DebugScope, line: number, column = 0): void {
  demand(scope, aNode, "a scope");
  demand(line, anInteger, "a line");
  demand(column, anInteger, "a column");
}
