import { valueOf, type Operand } from "../constants/numbers.js";
import { nameFrom } from "../core/demands.js";
import { none } from "../core/none.js";
import type { Options } from "../core/options.js";
import type { Attribute } from "../types/attributes.js";
import type { PointerType, Type } from "../types/type.js";
import { Annotated } from "../values/annotated.js";
import { absent, nameOperands, type OperandList } from "../values/user.js";
import type { Value } from "../values/value.js";
import type { Func } from "./function.js";
import type { Module } from "./module.js";

export type Global = Variable | Func | Alias;

/** https://llvm.org/docs/LangRef.html#linkage-types */
export type Linkage =
  | "external"
  | "private"
  | "internal"
  | "available_externally"
  | "linkonce"
  | "linkonce_odr"
  | "weak"
  | "weak_odr"
  | "common"
  | "appending"
  | "extern_weak";

/** https://llvm.org/docs/LangRef.html#comdats */
export interface Comdat {
  readonly name: string;
  readonly selection: "any" | "exactmatch" | "largest" | "nodeduplicate" | "samesize";
}

export abstract class GlobalBase extends Annotated {
  /** @internal */
  ownName: string | undefined;
  /** Undefined once it has been removed. */
  readonly module: Module | undefined = undefined;
  /** @internal */
  readonly previous: Global | undefined = undefined;
  /** @internal */
  readonly next: Global | undefined = undefined;
  /** The type of its address. */
  readonly type: PointerType;
  /** The type of what lies at its address. */
  readonly valueType: Type;
  linkage: Linkage = "external";
  dsoLocal = false;
  visibility: "default" | "hidden" | "protected" = "default";
  dllStorage: "dllimport" | "dllexport" | undefined = undefined;
  threadLocal: "generaldynamic" | "localdynamic" | "initialexec" | "localexec" | undefined = undefined;
  unnamedAddr: "unnamed_addr" | "local_unnamed_addr" | undefined = undefined;
  section: string | undefined = undefined;
  partition: string | undefined = undefined;
  comdat: Comdat | undefined = undefined;
  /** In bytes. */
  align: number | undefined = undefined;
  attributes: readonly Attribute[] = none;

  /** @internal */
  constructor(name: string | undefined, type: PointerType, valueType: Type, operands: OperandList) {
    super(operands);
    this.ownName = nameFrom(name);
    this.type = type;
    this.valueType = valueType;
  }

  /** Without the `@`; undefined for one that is printed with a number. A linker sees it, so it is never made unique. */
  get name(): string | undefined {
    return this.ownName;
  }

  set name(name: string | undefined) {
    const wanted = nameFrom(name);
    this.module?.forgetName(this as GlobalBase as Global);
    this.ownName = wanted;
    this.module?.recordName(this as GlobalBase as Global);
  }

  /** Takes it out of its module. It uses nothing until `module.append` puts it back. */
  remove(): void {
    this.module?.detach(this as GlobalBase as Global);
  }
}

export type GlobalOptions = Options<
  GlobalBase,
  | "linkage"
  | "dsoLocal"
  | "visibility"
  | "dllStorage"
  | "threadLocal"
  | "unnamedAddr"
  | "section"
  | "partition"
  | "comdat"
  | "align"
  | "attributes"
  | "attachments"
>;

/** https://llvm.org/docs/LangRef.html#global-variables */
export class Variable extends GlobalBase {
  readonly kind = "variable";
  /** `constant` rather than `global`. */
  constant = false;
  externallyInitialized = false;
  codeModel: string | undefined = undefined;
  /** `no_sanitize_address` and its kin. */
  sanitizerFlags: readonly string[] = none;

  /** @internal */
  constructor(name: string | undefined, type: PointerType, valueType: Type) {
    super(name, type, valueType, [absent]);
  }

  /** Undefined for a variable that another module defines. */
  get initializer(): Value | undefined {
    return this.slots[0]?.held;
  }

  set initializer(initializer: Operand | undefined) {
    this.setOperandsBetween(0, 1, [valueOf(initializer!, this.valueType) ?? absent]);
  }
}

export interface VariableOptions
  extends
    GlobalOptions,
    Options<Variable, "initializer" | "constant" | "externallyInitialized" | "codeModel" | "sanitizerFlags"> {
  readonly addressSpace?: number | undefined;
}

/** https://llvm.org/docs/LangRef.html#aliases and https://llvm.org/docs/LangRef.html#ifuncs */
export class Alias extends GlobalBase {
  readonly kind: "alias" | "ifunc";
  /** The aliasee, or the resolver of an ifunc. */
  declare target: Value;
  static {
    nameOperands(this, { target: 0 });
  }

  /** @internal */
  constructor(kind: Alias["kind"], name: string | undefined, type: PointerType, valueType: Type, target: Value) {
    super(name, type, valueType, [target]);
    this.kind = kind;
  }
}
