// https://llvm.org/docs/SourceLevelDebugging.html
import { constant } from "../constants/make.js";
import { layoutOf, type Layout } from "../layout/layout.js";
import { metadata } from "../metadata/make.js";
import type { DebugNode } from "../metadata/nodes.js";
import type { Func } from "../structure/function.js";
import type { Global, Variable } from "../structure/globals.js";
import type { Module } from "../structure/module.js";
import { types } from "../types/make.js";
import type { ArrayType, StructType, Type } from "../types/type.js";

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

const { node, tuple, words } = metadata;

/** How two modules' values for a flag are merged: https://llvm.org/docs/LangRef.html#module-flags-metadata */
const mergeBy = { warning: 2, maximum: 7 };

function isLocal({ linkage }: Global): boolean {
  return linkage === "private" || linkage === "internal";
}

/** Describes one source file and what it defines to a debugger. Sizes and offsets come from the module's layout. */
export class DebugInfo {
  readonly file: DebugFile;
  readonly unit: DebugNode<"DICompileUnit">;
  private readonly globals = tuple([]);
  private knownLayout: Layout | undefined = undefined;

  /** Adds the compile unit to the module, with the module flags without which LLVM drops debug info. */
  constructor(
    private readonly module: Module,
    { filename, directory, producer, language = "DW_LANG_C99", optimized = false }: DebugInfoOptions,
  ) {
    this.file = this.otherFile(filename, directory);
    const fields = {
      language: words(language),
      file: this.file,
      producer,
      isOptimized: optimized,
      emissionKind: words("FullDebug"),
    };
    this.unit = node("DICompileUnit", fields, { distinct: true });
    module.addNamedMetadata("llvm.dbg.cu", [this.unit]);
    this.addFlag(mergeBy.maximum, "Dwarf Version", 4);
    this.addFlag(mergeBy.warning, "Debug Info Version", 3);
  }

  otherFile(filename: string, directory = ""): DebugFile {
    return node("DIFile", { filename, directory });
  }

  /** An integer, a float or a truth value that is stored as `type`. */
  basicType(
    name: string,
    type: Type,
    encoding: "signed" | "unsigned" | "float" | "boolean" | "signed_char" | "unsigned_char" | "UTF" | "address",
  ): DebugNode<"DIBasicType"> {
    return node("DIBasicType", { name, size: this.bitsOf(type), encoding: words(`DW_ATE_${encoding}`) });
  }

  /** Without a pointee it is C's `void *`. */
  pointerType(pointee?: DebugType): DebugNode<"DIDerivedType"> {
    return node("DIDerivedType", {
      tag: words("DW_TAG_pointer_type"),
      baseType: pointee ?? null,
      size: this.bitsOf(types.ptr),
    });
  }

  typedef(name: string, type: DebugType): DebugNode<"DIDerivedType"> {
    return node("DIDerivedType", { tag: words("DW_TAG_typedef"), name, baseType: type });
  }

  arrayType(type: ArrayType, element: DebugType): DebugNode<"DICompositeType"> {
    const elements = tuple([node("DISubrange", { count: type.exactLength })]);
    return node("DICompositeType", {
      tag: words("DW_TAG_array_type"),
      baseType: element,
      size: this.bitsOf(type),
      elements,
    });
  }

  /** @param members one for each member of `type`; give a function for members that mention the struct itself */
  structType(
    name: string,
    type: StructType,
    members: readonly DebugMember[] | ((self: DebugType) => readonly DebugMember[]),
  ): DebugNode<"DICompositeType"> {
    const { layout } = this;
    const fields = { tag: words("DW_TAG_structure_type"), name, file: this.file, size: layout.sizeOf(type) * 8 };
    const struct = node("DICompositeType", fields, { distinct: true });
    const described = (typeof members === "function" ? members(struct) : members).map((member, index) => {
      const offset = layout.offsetOf(type, index) * 8;
      const size = layout.sizeOf(type.members[index]!) * 8;
      return node("DIDerivedType", {
        tag: words("DW_TAG_member"),
        name: member.name,
        scope: struct,
        baseType: member.type,
        size,
        offset,
      });
    });
    struct.fields.elements = tuple(described);
    return struct;
  }

  /** Describes a function that the module defines, and attaches the description to it. */
  subprogram(
    described: Func,
    options: DebugDeclaration & {
      readonly returnType?: DebugType | undefined;
      readonly parameterTypes?: readonly DebugType[] | undefined;
    },
  ): DebugNode<"DISubprogram"> {
    const { returnType = null, parameterTypes = [], line } = options;
    const spFlags = words(
      "DISPFlagDefinition",
      ...(isLocal(described) ? ["DISPFlagLocalToUnit"] : []),
      ...(this.unit.fields.isOptimized ? ["DISPFlagOptimized"] : []),
    );
    const type = node("DISubroutineType", { types: tuple([returnType, ...parameterTypes]) });
    const fields = {
      ...this.declaration(described, options),
      type,
      scopeLine: line,
      flags: words("DIFlagPrototyped"),
      spFlags,
      unit: this.unit,
    };
    const subprogram = node("DISubprogram", fields, { distinct: true });
    described.setMetadata("dbg", subprogram);
    return subprogram;
  }

  /** A scope inside a function, for variables that only part of it sees. */
  lexicalBlock(scope: DebugScope, line: number, column = 0): DebugNode<"DILexicalBlock"> {
    return node("DILexicalBlock", { scope, file: scope.fields.file, line, column }, { distinct: true });
  }

  /** For the `location` of a builder. Lines and columns start at 1; column 0 means the whole line. */
  location(scope: DebugScope, line: number, column = 0): DebugNode<"DILocation"> {
    return node("DILocation", { line, column, scope });
  }

  /** For `debugDeclare` and `debugValue` of a builder. `argument` makes it a parameter, and counts from 1. */
  localVariable(
    scope: DebugScope,
    options: {
      readonly name: string;
      readonly line: number;
      readonly type: DebugType;
      readonly argument?: number | undefined;
    },
  ): DebugNode<"DILocalVariable"> {
    const { name, line, type, argument } = options;
    return node("DILocalVariable", { name, arg: argument, scope, file: scope.fields.file, line, type });
  }

  /** Describes a global variable, and attaches the description to it. */
  globalVariable(
    described: Variable,
    options: DebugDeclaration & { readonly type: DebugType },
  ): DebugNode<"DIGlobalVariable"> {
    const fields = {
      ...this.declaration(described, options),
      scope: this.unit,
      type: options.type,
      isLocal: isLocal(described),
      isDefinition: true,
    };
    const variable = node("DIGlobalVariable", fields, { distinct: true });
    const placed = node("DIGlobalVariableExpression", { var: variable, expr: metadata.expression() });
    described.setMetadata("dbg", placed);
    this.globals.items.push(placed);
    this.unit.fields.globals = this.globals;
    return variable;
  }

  private declaration(
    global: Global,
    { name = global.name, line, file = this.file }: DebugDeclaration,
  ): DebugNode["fields"] {
    return { name, linkageName: name === global.name ? undefined : global.name, scope: file, file, line };
  }

  private get layout(): Layout {
    return (this.knownLayout ??= layoutOf(this.module));
  }

  private bitsOf(type: Type): number {
    return this.layout.sizeOf(type) * 8;
  }

  private addFlag(behavior: number, name: string, value: number): void {
    const flags = this.module.namedMetadata.get("llvm.module.flags") ?? [];
    const names = flags.map((flag) => flag.kind === "metadata-tuple" && flag.items[1]);
    if (names.some((other) => other && other.kind === "metadata-string" && other.text === name)) return;
    const [first, last] = [behavior, value].map((integer) => metadata.value(constant.int(types.i32, integer)));
    this.module.addNamedMetadata("llvm.module.flags", [tuple([first!, metadata.string(name), last!])]);
  }
}
