import { limitArguments } from "../core/argument-counts.js";
import { Chain } from "../core/chain.js";
import { aBlock, demand, nameFrom } from "../core/demands.js";
import { none } from "../core/none.js";
import type { Options } from "../core/options.js";
import { UniqueNames } from "../core/unique-names.js";
import type { Instruction } from "../instructions/index.js";
import type { Attribute } from "../types/attributes.js";
import type { FunctionType, PointerType, Type } from "../types/type.js";
import { absent, nameOperands } from "../values/user.js";
import { ValueBase, type Local, type Value } from "../values/value.js";
import { Block } from "./block.js";
import { GlobalBase, type GlobalOptions } from "./globals.js";

/** https://llvm.org/docs/LangRef.html#functions */
export class Parameter extends ValueBase {
  readonly kind = "parameter";
  /** @internal */
  ownName: string | undefined = undefined;
  readonly function: Func;
  readonly index: number;
  readonly type: Type;
  attributes: readonly Attribute[] = none;

  /** @internal */
  constructor(owner: Func, index: number, type: Type) {
    super();
    this.function = owner;
    this.index = index;
    this.type = type;
  }

  /** Without the `%`. One that the function already has gets a suffix. */
  get name(): string | undefined {
    return this.ownName;
  }

  set name(name: string | undefined) {
    this.function.rename(this, name);
  }
}

/** A function, which is a declaration for as long as it has no block: https://llvm.org/docs/LangRef.html#functions */
export class Func extends GlobalBase {
  readonly kind = "function";
  declare readonly valueType: FunctionType;
  readonly parameters: readonly Parameter[];
  /** As it is written: `fastcc`, `cc 10`. */
  convention: string | undefined = undefined;
  returnAttributes: readonly Attribute[] = none;
  /** `prefalign`, in bytes, from LLVM 23 on. */
  preferredAlign: number | undefined = undefined;
  gc: string | undefined = undefined;
  declare prefix: Value | undefined;
  declare prologue: Value | undefined;
  declare personality: Value | undefined;
  static {
    nameOperands(this, {}, { prefix: 0, prologue: 1, personality: 2 });
  }
  /** An intrinsic that is called without a declaration, as LLVM 19 and later allow. None is printed for it. */
  implicit = false;
  /** @internal */
  readonly chain = new Chain<Block>();
  private readonly locals = new Map<string, Local>();
  private freeNames: UniqueNames | undefined = undefined;

  /** @internal */
  constructor(name: string | undefined, type: PointerType, valueType: FunctionType) {
    super(name, type, valueType, [absent, absent, absent]);
    this.parameters = valueType.parameters.map((parameter, index) => new Parameter(this, index, parameter));
  }

  get isDeclaration(): boolean {
    return this.chain.first === undefined;
  }

  get entry(): Block | undefined {
    return this.chain.first;
  }

  /** Later edits leave this array as it is, so a loop over it may edit the function. */
  get blocks(): readonly Block[] {
    return this.chain.items;
  }

  /** Those of all blocks. */
  get instructions(): readonly Instruction[] {
    return this.blocks.flatMap((block) => block.instructions);
  }

  /** The parameter, block or instruction of that name. */
  getLocal(name: string): Local | undefined {
    return this.locals.get(name);
  }

  /** Adds an empty block at the end. */
  addBlock(name?: string): Block {
    return this.append(new Block(name));
  }

  /** Puts a block at the end, and takes it from where it was. */
  append(block: Block): Block {
    demand(block, aBlock, "what is appended to a function").place(this, undefined);
    return block;
  }

  /** @internal */
  override setLive(live: boolean): void {
    super.setLive(live);
    for (const block of this.blocks) block.setLive(live);
  }

  /** @internal */
  rename(local: Local, name: string | undefined): void {
    const wanted = nameFrom(name);
    this.forgetName(local);
    local.ownName = wanted;
    this.recordName(local);
  }

  /** @internal */
  recordName(local: Local): void {
    if (local.ownName === undefined) return;
    const { locals } = this;
    if (locals.has(local.ownName)) local.ownName = (this.freeNames ??= new UniqueNames(locals)).like(local.ownName);
    locals.set(local.ownName, local);
  }

  /** @internal */
  forgetName({ ownName }: Local): void {
    if (ownName !== undefined) this.locals.delete(ownName);
  }
}

limitArguments(Func.prototype, {}, ["addBlock", "append"]);

export interface FunctionOptions
  extends
    GlobalOptions,
    Options<
      Func,
      "convention" | "returnAttributes" | "preferredAlign" | "gc" | "prefix" | "prologue" | "personality" | "implicit"
    > {
  readonly parameterNames?: readonly (string | undefined)[] | undefined;
  /** By default, the one that the module's data layout gives to code. */
  readonly addressSpace?: number | undefined;
}
