import { inRange } from "../../llvm/version.js";
import { debugFeatures } from "../../llvm/versions/debug-info.js";
import { none } from "../core/options.js";
import { ExtractElement, ExtractValue, InsertElement, InsertValue, ShuffleVector } from "../instructions/aggregates.js";
import { Call, functionTypeOf, Invoke, type CallOptions, type TailCallOptions } from "../instructions/calls.js";
import { Br, Jump, Phi, Ret, Switch, Unreachable, type ValueAndBlock } from "../instructions/control.js";
import {
  Alloca,
  GetElementPtr,
  Load,
  Store,
  type AllocaOptions,
  type LoadStoreOptions,
} from "../instructions/memory.js";
import { metadata } from "../metadata/make.js";
import type { DebugExpression, DebugNode } from "../metadata/nodes.js";
import type { Block } from "../structure/block.js";
import { types } from "../types/make.js";
import { memberOf, scalarOf } from "../types/queries.js";
import type { StructType, Type } from "../types/type.js";
import { MetadataArgument } from "../values/call-operands.js";
import { typeOf, type Value } from "../values/value.js";
import { ArithmeticBuilder } from "./arithmetic.js";
import { recordCallers } from "./callers.js";
import { Cursor } from "./cursor.js";
import { declareIntrinsic, intrinsicFor } from "./intrinsics.js";
import { optionsOf, valueOf, type Named, type Operand } from "./operands.js";

export interface BuilderOptions {
  /** Notes in each instruction which line asked for it, so that `check` can name that line. It costs a stack trace each. */
  readonly recordCallers?: boolean | undefined;
}

export interface IntrinsicOptions extends TailCallOptions {
  /** Needed where the arguments do not determine it, as for `llvm.fptosi.sat`. */
  readonly returnType?: Type | undefined;
}

/** An index is an `i32`, as a struct needs it, unless it is too large. */
function indexOf(index: Operand): Value {
  return valueOf(index, typeof index !== "object" && Math.abs(Number(index)) >= 2 ** 31 ? types.i64 : types.i32);
}

/** Makes instructions at an insertion point. For those that have no method, give `insert` a new instruction. */
export class Builder extends ArithmeticBuilder {
  /** @param block at whose end it starts */
  constructor(block?: Block, options: BuilderOptions = {}) {
    super();
    if (block) this.atEnd(block);
    if (options.recordCallers) recordCallers(this, [Builder.prototype, ArithmeticBuilder.prototype, Cursor.prototype]);
  }

  /** An `alloca` at the insertion point, which takes more stack each time it runs. */
  alloca(type: Type, named?: Named<AllocaOptions>): Alloca {
    return this.insert(this.makeAlloca(type, named));
  }

  /** An `alloca` at the top of the function's entry block, where a local variable belongs. */
  local(type: Type, named?: Named<AllocaOptions>): Alloca {
    return this.insertAtTop(this.makeAlloca(type, named), this.function.entry!);
  }

  load(type: Type, pointer: Value, named?: Named<LoadStoreOptions>): Load {
    return this.insert(new Load(type, pointer, optionsOf(named)));
  }

  store(value: Value, pointer: Value, options?: LoadStoreOptions): Store {
    return this.insert(new Store(value, pointer, options));
  }

  /** `getelementptr` */
  gep(sourceType: Type, pointer: Value, indices: readonly Operand[], named?: Named): GetElementPtr {
    return this.insert(new GetElementPtr(sourceType, pointer, indices.map(indexOf), optionsOf(named)));
  }

  /** The address of a member of the struct that `pointer` points to. */
  member(struct: StructType, pointer: Value, index: number, name?: string): GetElementPtr {
    return this.gep(struct, pointer, [0, index], { name, flags: ["inbounds"] });
  }

  extractValue(aggregate: Value, indices: readonly number[], named?: Named): ExtractValue {
    return this.insert(new ExtractValue(aggregate, indices, optionsOf(named)));
  }

  insertValue(aggregate: Value, value: Operand, indices: readonly number[], named?: Named): InsertValue {
    const type = indices.reduce<Type | undefined>((outer, index) => outer && memberOf(outer, index), typeOf(aggregate));
    return this.insert(new InsertValue(aggregate, valueOf(value, type), indices, optionsOf(named)));
  }

  extractElement(vector: Value, index: Operand, named?: Named): ExtractElement {
    return this.insert(new ExtractElement(vector, indexOf(index), optionsOf(named)));
  }

  insertElement(vector: Value, value: Operand, index: Operand, named?: Named): InsertElement {
    const element = valueOf(value, scalarOf(typeOf(vector)));
    return this.insert(new InsertElement(vector, element, indexOf(index), optionsOf(named)));
  }

  shuffleVector(left: Value, right: Value, mask: Value, named?: Named): ShuffleVector {
    return this.insert(new ShuffleVector(left, right, mask, optionsOf(named)));
  }

  /** It goes to the top of the block. Give it its entries with `addIncoming`, at once or later. */
  phi(type: Type, named?: Named): Phi {
    return this.insert(new Phi(type, none, optionsOf(named)));
  }

  /** It takes the calling convention of the function that it names. */
  call(callee: Value, args: readonly Operand[] = none, named?: Named<TailCallOptions>): Call {
    const options = callOptions(callee, named);
    return this.insert(new Call(callee, argumentsOf(callee, args, options), options));
  }

  invoke(callee: Value, args: readonly Operand[], normal: Block, unwind: Block, named?: Named<CallOptions>): Invoke {
    const options = callOptions(callee, named);
    return this.insert(new Invoke(callee, argumentsOf(callee, args, options), normal, unwind, options));
  }

  /** Calls an intrinsic such as `llvm.smax`, and declares it for the types of the arguments. */
  intrinsic(name: string, args: readonly Operand[] = none, named?: Named<IntrinsicOptions>): Call {
    const { returnType, ...options } = optionsOf(named) ?? {};
    const known = args.map((arg) => (typeof arg === "object" ? typeOf(arg) : undefined));
    return this.call(intrinsicFor(this.module, name, known, returnType), args, options);
  }

  ret(value?: Operand): Ret {
    return this.insert(
      new Ret(value === undefined ? value : valueOf(value, this.block.function?.valueType.returnType)),
    );
  }

  /** A `br` without a condition. */
  jump(target: Block): Jump {
    return this.insert(new Jump(target));
  }

  br(condition: Value, whenTrue: Block, whenFalse: Block): Br {
    return this.insert(new Br(condition, whenTrue, whenFalse));
  }

  /** More cases can be added later, with `addCase`. */
  switch(
    value: Value,
    otherwise: Block,
    cases: readonly { readonly value: Operand; readonly block: Block }[] = none,
  ): Switch {
    const typed = cases.map((entry): ValueAndBlock => ({
      value: valueOf(entry.value, typeOf(value)),
      block: entry.block,
    }));
    return this.insert(new Switch(value, otherwise, typed));
  }

  unreachable(): Unreachable {
    return this.insert(new Unreachable());
  }

  /** Tells a debugger that a variable lives at an address. It needs a `location`. */
  debugDeclare(address: Value, variable: DebugNode<"DILocalVariable">, expression?: DebugExpression): void {
    this.describe("declare", address, variable, expression);
  }

  /** Tells a debugger that a variable has a value from here on. It needs a `location`. */
  debugValue(value: Value, variable: DebugNode<"DILocalVariable">, expression?: DebugExpression): void {
    this.describe("value", value, variable, expression);
  }

  private describe(kind: string, value: Value, variable: DebugNode, expression = metadata.expression()): void {
    const { location, module } = this;
    if (!location) throw new TypeError("a debug record needs a location: set the builder's `location` first");
    const operands = [metadata.value(value), variable, expression];
    if (inRange(module.llvmVersion, debugFeatures.records)) {
      this.insertRecord({ name: `dbg_${kind}`, operands: [...operands, location] });
    } else {
      const args = operands.map((operand) => new MetadataArgument(operand));
      this.call(declareIntrinsic(module, `llvm.dbg.${kind}`), args);
    }
  }

  private makeAlloca(type: Type, named: Named<AllocaOptions> | undefined): Alloca {
    const module = this.block.function?.module;
    const options = optionsOf(named);
    return new Alloca(type, {
      ...options,
      type: options?.type ?? module?.pointerTo(type, module.addressSpaces.allocaSpace),
    });
  }
}

function callOptions<Options extends CallOptions>(
  callee: Value,
  named: Named<Options> | undefined,
): Options | undefined {
  const options = optionsOf(named);
  return callee?.kind === "function" && callee.convention
    ? ({ convention: callee.convention, ...options } as Options)
    : options;
}

function argumentsOf(callee: Value, args: readonly Operand[], options: CallOptions | undefined): Value[] {
  const { parameters } = functionTypeOf(callee, options);
  return args.map((arg, index) => valueOf(arg, parameters[index]));
}
