import type { Span } from "../source/span.js";
import type { AttributeGroupUse, AttributeList } from "./attributes.js";
import type { Parameter } from "./functions.js";
import type { AddressSpace, Alignment, CallingConvention } from "./instructions.js";
import type { Attachment } from "./metadata.js";
import type { Name, Text } from "./names.js";
import type { FunctionType, PointerType, Type, TypeUse } from "./types.js";
import type { Value } from "./values.js";

/** `comdat($name)`, or a bare `comdat`, which has the global's own name. */
export interface ComdatUse extends Span {
  readonly name: Name;
  readonly written: boolean;
  readonly target: Comdat | undefined;
}

/** `$name = comdat any` */
export interface Comdat extends Span {
  readonly name: Name;
  readonly nameSpan: Span;
  /** Undefined when the definition has a syntax error. */
  readonly selection: Text | undefined;
}

/**
 * The span is the whole entity, but for a function's body. The parser takes the trailing properties of a variable on
 * aliases and ifuncs too. Where a property is repeated, the last one counts.
 */
interface GlobalBase extends Span {
  /** `@""` has the number that LLVM gives it. */
  readonly name: Name;
  readonly nameSpan: Span;
  /** The type of `@name` itself. */
  readonly type: PointerType;
  /** The type of what it points to. */
  readonly valueType: Type;
  /** The written type: `valueType`, or a function's return type. */
  readonly statedType: TypeUse;
  readonly linkage: Text | undefined;
  /** `dso_local` or `dso_preemptable` */
  readonly preemption: Text | undefined;
  readonly visibility: Text | undefined;
  readonly dllStorage: Text | undefined;
  /** The text is the model, or `thread_local` when none is given. */
  readonly threadLocal: Text | undefined;
  readonly unnamedAddr: Text | undefined;
  readonly addressSpace: AddressSpace | undefined;
  readonly section: Text | undefined;
  readonly partition: Text | undefined;
  readonly codeModel: Text | undefined;
  readonly comdat: ComdatUse | undefined;
  readonly align: Alignment | undefined;
  /** `no_sanitize_address` and its kin. */
  readonly sanitizerFlags: readonly Text[];
  readonly attachments: readonly Attachment[];
  /** A function's attributes or a variable's: those written in place, then those of `groups`. */
  readonly attributes: AttributeList;
  readonly groups: readonly AttributeGroupUse[];
  /** It names something undefined, or gives a name the wrong type. Its hooks are not called. */
  readonly damaged: boolean;
}

export interface GlobalVariable extends GlobalBase {
  readonly kind: "variable";
  /** `constant` rather than `global`. */
  readonly isConstant: boolean;
  readonly externallyInitialized: boolean;
  /** Missing exactly when the linkage is `external` or `extern_weak`. */
  readonly initializer: Value | undefined;
}

export interface GlobalAlias extends GlobalBase {
  readonly kind: "alias" | "ifunc";
  /** The aliasee, or the resolver. */
  readonly aliasee: Value;
}

export interface FunctionValue extends GlobalBase {
  readonly kind: "function";
  readonly valueType: FunctionType;
  readonly parameters: readonly Parameter[];
  readonly returnAttributes: AttributeList;
  readonly convention: CallingConvention | undefined;
  /** `prefalign(16)` */
  readonly preferredAlign: Alignment | undefined;
  readonly gc: Text | undefined;
  readonly prefix: Value | undefined;
  readonly prologue: Value | undefined;
  readonly personality: Value | undefined;
  /** Undefined for a declaration. `Module.parseBody` gives the body itself. */
  readonly bodySpan: Span | undefined;
  /** It is not written, and only holds the bare instructions of a fragment. */
  readonly isImplied?: true;
}

/** A global whose definition has a syntax error: only its name is known. */
export interface UnknownGlobal extends GlobalBase {
  readonly kind: "unknown";
}

export type GlobalValue = GlobalVariable | GlobalAlias | FunctionValue | UnknownGlobal;

export function linkageOf(global: GlobalValue): string {
  return global.linkage?.text ?? "external";
}

export function hasLocalLinkage(global: GlobalValue): boolean {
  const linkage = linkageOf(global);
  return linkage === "private" || linkage === "internal";
}

export function isDeclaration(global: GlobalValue): boolean {
  if (global.kind === "function") return global.bodySpan === undefined;
  return global.kind === "variable" && global.initializer === undefined;
}

/** The constants that a global holds. */
export function operandsOf(global: GlobalValue): Value[] {
  switch (global.kind) {
    case "variable":
      return global.initializer ? [global.initializer] : [];
    case "function":
      return [global.prefix, global.prologue, global.personality].filter((value) => value !== undefined);
    case "unknown":
      return [];
    default:
      return [global.aliasee];
  }
}
