import { readLayoutSettings } from "../../analysis/types/layout-settings.js";
import { defaultVersion, inRange, type LlvmVersion } from "../../llvm/version.js";
import { syntaxFeatures } from "../../llvm/versions/syntax.js";
import type { Constant } from "../constants/compounds.js";
import { constant } from "../constants/make.js";
import type { Operand } from "../constants/numbers.js";
import { assertArgumentCount, limitArguments } from "../core/argument-counts.js";
import { Chain } from "../core/chain.js";
import { aFunctionType, aGlobal, aList, aNode, aString, aType, demand, listOf } from "../core/demands.js";
import { applyOptions, bagOf, type Options } from "../core/options.js";
import { Located } from "../core/origin.js";
import { UniqueNames } from "../core/unique-names.js";
import { assertVersion } from "../core/version.js";
import { GetElementPtr } from "../instructions/addressing.js";
import type { MetadataNode } from "../metadata/nodes.js";
import { types } from "../types/make.js";
import { addressSpaceOf } from "../types/queries.js";
import type { FunctionType, NamedStruct, PointerType, Type } from "../types/type.js";
import { typeOf, type Local, type Value } from "../values/value.js";
import { Func, type FunctionOptions } from "./function.js";
import { Alias, Variable, type Global, type GlobalOptions, type VariableOptions } from "./globals.js";

export type ModuleOptions = Options<
  Module,
  "llvmVersion" | "typedPointers" | "sourceFilename" | "triple" | "dataLayout"
>;

/** The `target_cpu` and `target_features` of `module asm`. */
export interface AssemblyTarget {
  readonly cpu?: string | undefined;
  readonly features?: string | undefined;
}

/** @internal A `uselistorder`. It is printed for as long as its value has `useCount` uses. */
export interface UseListOrder {
  readonly value: Global | Local;
  readonly indices: readonly bigint[];
  readonly useCount: number;
}

/** https://llvm.org/docs/LangRef.html#module-structure */
export class Module extends Located {
  readonly kind = "module";
  /** The version that it is written for, and that `check` judges it by. It is 22 by default. */
  readonly llvmVersion: LlvmVersion = defaultVersion;
  /** Whether globals and allocas have types such as `i32*`. By default they do for LLVM 14 only. */
  readonly typedPointers: boolean = false;
  sourceFilename: string | undefined = undefined;
  triple: string | undefined = undefined;
  dataLayout: string | undefined = undefined;
  /** The lines of `module asm`. */
  assembly: string[] = [];
  /** From LLVM 23 on, what the line of `assembly` at the same position is assembled for. */
  assemblyTargets: (AssemblyTarget | undefined)[] = [];
  /** The structs that are printed first, used or not. `parse` lists all. Any other is printed if it is used. */
  structs: NamedStruct[] = [];
  /** https://llvm.org/docs/LangRef.html#named-metadata */
  readonly namedMetadata: Map<string, MetadataNode[]> = new Map();
  /** Nodes that are printed even if nothing mentions them. `parse` lists those that the text never mentions. */
  looseNodes: MetadataNode[] = [];
  /** The entries of a ThinLTO summary, as text: https://llvm.org/docs/LangRef.html#thinlto-summary */
  summaries: string[] = [];
  /** @internal By the function in which they are written, or the module. */
  readonly useListOrders = new Map<Func | Module, UseListOrder[]>();
  private readonly chain = new Chain<Global>();
  /** A name has several globals only by mistake, which `check` reports. */
  private readonly named = new Map<string, Global[]>();
  private readonly freeNames = new UniqueNames(this.named);
  private layout: (Module["addressSpaces"] & { readonly text: string }) | undefined = undefined;
  private readonly strings = new Map<string, Variable>();

  constructor(options: ModuleOptions = {}) {
    super();
    assertArgumentCount(this, arguments.length, 1);
    applyOptions(this, options);
    assertVersion(this.llvmVersion);
    this.typedPointers = options?.typedPointers ?? inRange(this.llvmVersion, syntaxFeatures.typedPointersOnly);
  }

  /** Variables, functions, aliases and ifuncs, in the order of their adding. Later edits leave this array as it is. */
  get globals(): readonly Global[] {
    return this.chain.items;
  }

  get functions(): readonly Func[] {
    return this.globals.filter((global) => global.kind === "function");
  }

  get variables(): readonly Variable[] {
    return this.globals.filter((global) => global.kind === "variable");
  }

  getGlobal(name: string): Global | undefined {
    return this.named.get(name)?.[0];
  }

  getFunction(name: string): Func | undefined {
    const global = this.getGlobal(name);
    return global?.kind === "function" ? global : undefined;
  }

  /** The name itself if no global has it, and otherwise the name with a suffix. */
  uniqueName(name: string): string {
    // A read-only module cannot remember the suffixes that it has tried.
    const names = Object.isExtensible(this) ? this.freeNames : new UniqueNames(this.named);
    return names.like(demand(name, aString, "a name"));
  }

  /** `ptr`, or `T*` if the module has typed pointers. */
  pointerTo(pointee: Type, addressSpace = 0): PointerType {
    if (pointee !== undefined) demand(pointee, aType, "what a pointer points to");
    return this.typedPointers ? types.typedPointer(pointee, addressSpace) : types.pointer(addressSpace);
  }

  /** Declares a function. Adding a block to it makes it a definition. */
  addFunction(name: string | undefined, type: FunctionType, options: FunctionOptions = {}): Func {
    const { addressSpace = this.addressSpaces.programSpace, parameterNames, ...properties } = bagOf(options);
    demand(type, aFunctionType, "the type of a function");
    if (properties.threadLocal) throw new TypeError("a function cannot be `threadLocal`");
    if (parameterNames) demand(parameterNames, aList, "the option `parameterNames`");
    const added = new Func(name, this.pointerTo(type, addressSpace), type);
    if (parameterNames) for (const parameter of added.parameters) parameter.name = parameterNames[parameter.index];
    applyOptions(added, properties);
    return this.append(added);
  }

  addVariable(
    name: string | undefined,
    type: Type,
    options: Omit<VariableOptions, "initializer"> & { readonly initializer?: Operand | undefined } = {},
  ): Variable {
    demand(type, aType, "the type of a variable");
    const { addressSpace, ...properties } = bagOf(options);
    const added = new Variable(name, this.pointerTo(type, addressSpace), type);
    applyOptions(added, properties);
    return this.append(added);
  }

  addAlias(name: string | undefined, type: Type, aliasee: Value, options?: GlobalOptions): Alias {
    return this.addIndirect("alias", name, type, aliasee, options);
  }

  addIFunc(name: string | undefined, type: Type, resolver: Value, options?: GlobalOptions): Alias {
    return this.addIndirect("ifunc", name, type, resolver, options);
  }

  /** A pointer to the first byte of a private constant that holds the text and a closing zero. Equal texts share one. */
  addString(text: string, name = ".str"): Constant {
    let variable = this.strings.get(text);
    if (variable?.module !== this) {
      const initializer = constant.string(text);
      const options = { initializer, constant: true, linkage: "private", unnamedAddr: "unnamed_addr" } as const;
      this.strings.set(text, (variable = this.addVariable(this.uniqueName(name), initializer.type, options)));
    }
    if (!this.typedPointers) return variable;
    const zero = constant.int(types.i32, 0);
    return constant.expression(new GetElementPtr(variable.valueType, variable, [zero, zero], { flags: ["inbounds"] }));
  }

  /** Adds nodes to the list `!name = !{...}`. */
  addNamedMetadata(name: string, nodes: readonly MetadataNode[]): void {
    demand(name, aString, "the name of a list of nodes");
    demand(nodes, listOf(aNode, "metadata nodes"), "named metadata");
    const list = this.namedMetadata.get(name) ?? [];
    for (const node of nodes) list.push(node);
    this.namedMetadata.set(name, list);
  }

  /** Puts a global at the end, and takes it from where it was. */
  append<Added extends Global>(global: Added): Added {
    demand(global, aGlobal, "what is appended to a module").remove();
    (global as { module: Module | undefined }).module = this;
    this.chain.insert(global, undefined);
    this.recordName(global);
    global.setLive(true);
    return global;
  }

  /** @internal Those that the data layout gives to code and to allocas. */
  get addressSpaces(): { readonly programSpace: number; readonly allocaSpace: number } {
    const { dataLayout: text = "" } = this;
    if (this.layout?.text !== text) this.layout = { text, ...readLayoutSettings(text) };
    return this.layout;
  }

  /** @internal */
  detach(global: Global): void {
    this.forgetName(global);
    this.chain.remove(global);
    (global as { module: Module | undefined }).module = undefined;
    global.setLive(false);
  }

  /** @internal */
  recordName(global: Global): void {
    if (global.name !== undefined) this.named.set(global.name, [...(this.named.get(global.name) ?? []), global]);
  }

  /** @internal */
  forgetName(global: Global): void {
    if (global.name === undefined) return;
    const others = this.named.get(global.name)!.filter((other) => other !== global);
    if (others.length > 0) this.named.set(global.name, others);
    else this.named.delete(global.name);
  }

  private addIndirect(
    kind: Alias["kind"],
    name: string | undefined,
    type: Type,
    target: Value,
    options: GlobalOptions | undefined,
  ): Alias {
    demand(type, aType, `the type of an ${kind}`);
    const added = new Alias(kind, name, this.pointerTo(type, addressSpaceOf(typeOf(target))), type, target);
    applyOptions(added, options);
    return this.append(added);
  }
}

limitArguments(Module.prototype, { pointerTo: 2, addFunction: 3, addVariable: 3, addString: 2 }, [
  ...(["pointerTo", "addFunction", "addVariable", "addAlias", "addIFunc"] as const),
  ...(["addString", "addNamedMetadata", "append"] as const),
]);
