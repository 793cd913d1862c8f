// https://llvm.org/docs/SourceLevelDebugging.html
import { constant } from "../constants/make.js";
import { assertArgumentCount, limitArguments } from "../core/argument-counts.js";
import {
  aFunction,
  aGlobal,
  aList,
  aModule,
  anArrayType,
  anInteger,
  aString,
  aStructType,
  demand,
} from "../core/demands.js";
import { readOptions } from "../core/options.js";
import { layoutOf, type Layout } from "../layout/layout.js";
import { metadata } from "../metadata/make.js";
import type { DebugNode } from "../metadata/nodes.js";
import type { Func } from "../structure/function.js";
import type { Global, Variable } from "../structure/globals.js";
import type { Module } from "../structure/module.js";
import { types } from "../types/make.js";
import type { ArrayType, StructType, Type } from "../types/type.js";
import {
  checkPlace,
  debugType,
  declarationKeys,
  sourceName,
  type DebugDeclaration,
  type DebugFile,
  type DebugInfoOptions,
  type DebugMember,
  type DebugScope,
  type DebugType,
} from "./debug-arguments.js";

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
    options: DebugInfoOptions,
  ) {
    assertArgumentCount(this, arguments.length, 2);
    demand(module, aModule, "the first argument of `new DebugInfo`");
    const known = ["filename", "directory", "producer", "language", "optimized"];
    const { filename, directory, producer, language = "DW_LANG_C99", optimized = false } = readOptions(options, known);
    this.file = this.otherFile(filename!, directory);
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
    demand(filename, aString, "the `filename`");
    demand(directory, aString, "the `directory`");
    return node("DIFile", { filename, directory });
  }

  /** An integer, a float or a truth value that is stored as `type`. */
  basicType(
    name: string,
    type: Type,
    encoding: "signed" | "unsigned" | "float" | "boolean" | "signed_char" | "unsigned_char" | "UTF" | "address",
  ): DebugNode<"DIBasicType"> {
    return node("DIBasicType", {
      name: sourceName(name),
      size: this.bitsOf(type),
      encoding: words(`DW_ATE_${encoding}`),
    });
  }

  /** Without a pointee it is C's `void *`. */
  pointerType(pointee?: DebugType): DebugNode<"DIDerivedType"> {
    return node("DIDerivedType", {
      tag: words("DW_TAG_pointer_type"),
      baseType: pointee ? debugType(pointee) : null,
      size: this.bitsOf(types.ptr),
    });
  }

  typedef(name: string, type: DebugType): DebugNode<"DIDerivedType"> {
    return node("DIDerivedType", { tag: words("DW_TAG_typedef"), name: sourceName(name), baseType: debugType(type) });
  }

  arrayType(type: ArrayType, element: DebugType): DebugNode<"DICompositeType"> {
    demand(type, anArrayType, "the first argument of `arrayType`");
    const elements = tuple([node("DISubrange", { count: type.exactLength })]);
    return node("DICompositeType", {
      tag: words("DW_TAG_array_type"),
      baseType: debugType(element),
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
    demand(type, aStructType, "the second argument of `structType`");
    const { layout } = this;
    const fields = {
      tag: words("DW_TAG_structure_type"),
      name: sourceName(name),
      file: this.file,
      size: layout.sizeOf(type) * 8,
    };
    const struct = node("DICompositeType", fields, { distinct: true });
    const listed = demand(
      typeof members === "function" ? members(struct) : members,
      aList,
      "the third argument of `structType`",
    );
    const described = listed.map((member, index) => {
      readOptions(member, ["name", "type"]);
      const offset = layout.offsetOf(type, index) * 8;
      const size = layout.sizeOf(type.members[index]!) * 8;
      return node("DIDerivedType", {
        tag: words("DW_TAG_member"),
        name: sourceName(member.name),
        scope: struct,
        baseType: debugType(member.type),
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
    demand(described, aFunction, "what a subprogram describes");
    readOptions(options, [...declarationKeys, "returnType", "parameterTypes"]);
    const { returnType = null, parameterTypes = [], line } = options;
    const spFlags = words(
      "DISPFlagDefinition",
      ...(isLocal(described) ? ["DISPFlagLocalToUnit"] : []),
      ...(this.unit.fields.isOptimized ? ["DISPFlagOptimized"] : []),
    );
    const type = node("DISubroutineType", {
      types: tuple([returnType, ...parameterTypes].map((part) => part && debugType(part))),
    });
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
    checkPlace(scope, line, column);
    return node("DILexicalBlock", { scope, file: scope.fields.file, line, column }, { distinct: true });
  }

  /** For the `location` of a builder. Lines and columns start at 1; column 0 means the whole line. */
  location(scope: DebugScope, line: number, column = 0): DebugNode<"DILocation"> {
    checkPlace(scope, line, column);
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
    const { name, line, type, argument } = readOptions(options, ["name", "line", "type", "argument"]);
    checkPlace(scope, line!);
    return node("DILocalVariable", {
      name: sourceName(name!),
      arg: argument,
      scope,
      file: scope.fields.file,
      line,
      type: debugType(type!),
    });
  }

  /** Describes a global variable, and attaches the description to it. */
  globalVariable(
    described: Variable,
    options: DebugDeclaration & { readonly type: DebugType },
  ): DebugNode<"DIGlobalVariable"> {
    demand(described, aGlobal, "what `globalVariable` describes");
    readOptions(options, [...declarationKeys, "type"]);
    const fields = {
      ...this.declaration(described, options),
      scope: this.unit,
      type: debugType(options.type),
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
    demand(line, anInteger, "the option `line`");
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

limitArguments(DebugInfo.prototype, { otherFile: 2, lexicalBlock: 3, location: 3 });
