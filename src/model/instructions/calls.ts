import { valueOf, type Operand } from "../constants/numbers.js";
import { assertArgumentCount } from "../core/argument-counts.js";
import { aFunctionType, aList, aString, demand, listOf, recordOf } from "../core/demands.js";
import { none } from "../core/none.js";
import { applyOptions, type Options } from "../core/options.js";
import type { Block } from "../structure/block.js";
import type { Attribute } from "../types/attributes.js";
import type { FunctionType } from "../types/type.js";
import { nameOperands } from "../values/user.js";
import { typeOf, type Value } from "../values/value.js";
import { functionBehind, withAbiAttributes } from "./abi.js";
import { InstructionBase, type InstructionOptions } from "./instruction.js";

/** https://llvm.org/docs/LangRef.html#operand-bundles */
export interface OperandBundle {
  readonly tag: string;
  readonly inputs: readonly Value[];
}

export interface CallOptions
  extends
    InstructionOptions,
    Options<CallBase, "convention" | "attributes" | "returnAttributes" | "argumentAttributes" | "bundles"> {
  /** Needed for a call through a `ptr`. By default it is the callee's. */
  readonly functionType?: FunctionType | undefined;
}

function functionTypeOf(callee: Value, options: CallOptions | undefined): FunctionType {
  if (options?.functionType) return demand(options.functionType, aFunctionType, "the option `functionType`");
  const address = typeOf(callee);
  if (callee.kind === "asm") return callee.functionType;
  const type = "valueType" in callee ? callee.valueType : address.kind === "pointer" ? address.pointee : undefined;
  if (type?.kind !== "function") throw new TypeError("a call through a pointer needs the option `functionType`");
  return type;
}

function argumentValues(args: readonly Operand[], { parameters }: FunctionType): Value[] {
  return demand(args, aList, "what a call passes").map((arg, index) => valueOf(arg, parameters[index]));
}

const someBundles = listOf(recordOf({ tag: aString, inputs: aList }), "`{ tag, inputs }`");

/** What `call`, `invoke` and `callbr` share. The operands are the callee, the arguments, the bundles' inputs and the blocks. */
export abstract class CallBase extends InstructionBase {
  declare callee: Value;
  static {
    nameOperands<CallBase>(this, { callee: 0 });
  }
  readonly functionType: FunctionType;
  /** As it is written: `fastcc`, `cc 10`. */
  convention: string | undefined = undefined;
  attributes: readonly Attribute[] = none;
  returnAttributes: readonly Attribute[] = none;
  /** A list for each argument. Those at the end may be left out. */
  argumentAttributes: readonly (readonly Attribute[])[] = none;
  /** @internal */
  argumentCount: number;
  /** @internal */
  bundleShapes: readonly { readonly tag: string; readonly size: number }[] = none;

  /** @internal */
  constructor(callee: Value, args: readonly Operand[], blocks: readonly Block[], options: CallOptions | undefined) {
    const functionType = functionTypeOf(callee, options);
    super(functionType.returnType, [callee, ...argumentValues(args, functionType), ...blocks]);
    this.functionType = functionType;
    this.argumentCount = args.length;
  }

  get args(): readonly Value[] {
    return this.operandsBetween(1, 1 + this.argumentCount);
  }

  set args(args: readonly Operand[]) {
    this.setOperandsBetween(1, 1 + this.argumentCount, argumentValues(args, this.functionType));
    this.argumentCount = args.length;
  }

  get bundles(): readonly OperandBundle[] {
    let next = 1 + this.argumentCount;
    return this.bundleShapes.map(({ tag, size }) => ({ tag, inputs: this.operandsBetween(next, (next += size)) }));
  }

  set bundles(bundles: readonly OperandBundle[]) {
    const operands = demand(bundles, someBundles, "`bundles`").flatMap(({ inputs }) => inputs);
    this.setOperandsBetween(1 + this.argumentCount, this.firstEdge, operands);
    this.bundleShapes = bundles.map(({ tag, inputs }) => ({ tag, size: inputs.length }));
  }

  /** @internal Applies the options, and adds what the callee needs in order to receive the call. */
  finish(options: CallOptions | undefined): void {
    applyOptions(this, options);
    if (this.argumentAttributes.slice(this.argumentCount).some((list) => list?.length > 0)) {
      throw new TypeError("there are more lists of `argumentAttributes` than arguments");
    }
    const callee = functionBehind(this.callee);
    if (!callee) return;
    this.convention ??= callee.convention;
    if (callee.valueType !== this.functionType) return;
    this.returnAttributes = withAbiAttributes(this.returnAttributes, callee.returnAttributes);
    const given = this.argumentAttributes;
    const lists = callee.parameters.map(({ index, attributes }) => withAbiAttributes(given[index] ?? none, attributes));
    if (lists.some((list, index) => list !== (given[index] ?? none))) {
      this.argumentAttributes = lists.concat(given.slice(lists.length));
    }
  }

  /** @internal */
  override get firstEdge(): number {
    return this.bundleShapes.reduce((sum, { size }) => sum + size, 1 + this.argumentCount);
  }
}

export interface TailCallOptions extends CallOptions, Options<Call, "tail" | "forwardsVarargs"> {}

/** https://llvm.org/docs/LangRef.html#call-instruction */
export class Call extends CallBase {
  readonly kind = "call";
  tail: "tail" | "musttail" | "notail" | undefined = undefined;
  /** The `...` with which a `musttail` call passes on the variadic arguments of its own function. */
  forwardsVarargs = false;

  constructor(callee: Value, args: readonly Operand[] = none, options?: TailCallOptions) {
    super(callee, args, none, options);
    assertArgumentCount(this, arguments.length, 3);
    this.finish(options);
  }
}

/** https://llvm.org/docs/LangRef.html#invoke-instruction */
export class Invoke extends CallBase {
  readonly kind = "invoke";
  declare normal: Block;
  declare unwind: Block;
  static {
    nameOperands(this, { normal: -2, unwind: -1 });
  }

  constructor(callee: Value, args: readonly Operand[], normal: Block, unwind: Block, options?: CallOptions) {
    super(callee, args, [normal, unwind], options);
    assertArgumentCount(this, arguments.length, 5);
    this.finish(options);
  }
}

/** https://llvm.org/docs/LangRef.html#callbr-instruction */
export class CallBr extends CallBase {
  readonly kind = "callbr";

  constructor(
    callee: Value,
    args: readonly Operand[],
    fallthrough: Block,
    indirect: readonly Block[],
    options?: CallOptions,
  ) {
    super(callee, args, [fallthrough, ...demand(indirect, aList, "the fourth argument of `new CallBr`")], options);
    assertArgumentCount(this, arguments.length, 5);
    this.finish(options);
  }

  get fallthrough(): Block {
    return this.slots[this.firstEdge]!.value as Block;
  }

  set fallthrough(block: Block) {
    this.slots[this.firstEdge]!.value = block;
  }

  get indirect(): readonly Block[] {
    return this.operandsBetween(this.firstEdge + 1);
  }

  set indirect(blocks: readonly Block[]) {
    this.setOperandsBetween(this.firstEdge + 1, this.slots.length, blocks);
  }
}
