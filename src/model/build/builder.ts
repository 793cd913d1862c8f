import { inRange } from "../../llvm/version.js";
import { debugFeatures } from "../../llvm/versions/debug-info.js";
import { isNumber, valueOf, type Operand } from "../constants/numbers.js";
import { assertArgumentCount, limitArguments } from "../core/argument-counts.js";
import { aList, aNode, aType, demand } from "../core/demands.js";
import { none } from "../core/none.js";
import { readOptions } from "../core/options.js";
import { GetElementPtr } from "../instructions/addressing.js";
import { ExtractElement, ExtractValue, InsertElement, InsertValue, ShuffleVector } from "../instructions/aggregates.js";
import { Call, Invoke, type CallOptions, type TailCallOptions } from "../instructions/calls.js";
import { Phi, Switch, type OperandAndBlock } from "../instructions/choices.js";
import { Br, Jump, Ret, Unreachable } from "../instructions/control.js";
import { Alloca, Load, Store, type AllocaOptions, type LoadStoreOptions } from "../instructions/memory.js";
import { likelyLayoutOf } from "../layout/layout.js";
import { metadata } from "../metadata/make.js";
import type { DebugExpression, DebugNode } from "../metadata/nodes.js";
import type { Block } from "../structure/block.js";
import type { StructType, Type } from "../types/type.js";
import { MetadataArgument } from "../values/call-operands.js";
import { typeOf, type Value } from "../values/value.js";
import { ArithmeticBuilder } from "./arithmetic.js";
import { callerOf, recordCallers } from "./callers.js";
import { Cursor } from "./cursor.js";
import { declareIntrinsic, intrinsicFor } from "./intrinsics.js";
import { optionsOf, type Named } from "./named.js";

export interface BuilderOptions {
  /** Notes in each instruction which line asked for it, so that `check` can name that line. It costs a stack trace each. */
  readonly recordCallers?: boolean | undefined;
}

export interface IntrinsicOptions extends TailCallOptions {
  /** Needed where the arguments do not determine it, as for `llvm.fptosi.sat`. */
  readonly returnType?: Type | undefined;
}

/** Makes instructions at an insertion point. For those that have no method, give `insert` a new instruction. */
export class Builder extends ArithmeticBuilder {
  /** @param block at whose end it starts */
  constructor(block?: Block, options: BuilderOptions = {}) {
    super();
    assertArgumentCount(this, arguments.length, 2);
    // A subclass may pass on options of its own, with or without this one.
    const own = new.target === Builder ? options : { recordCallers: options?.recordCallers };
    const isRecording = readOptions(own, ["recordCallers"]).recordCallers;
    if (isRecording) this.caller = callerOf(new.target);
    if (block !== undefined && block !== null) this.atEnd(block);
    if (isRecording) recordCallers(this, [Builder.prototype, ArithmeticBuilder.prototype, Cursor.prototype]);
  }

  /** An `alloca` at the insertion point, which takes more stack each time it runs. */
  alloca(type: Type, named?: Named<AllocaOptions>): Alloca {
    return this.insert(this.makeAlloca(type, named));
  }

  /** An `alloca` at the top of the function's entry block, where a local variable belongs. */
  local(type: Type, named?: Named<AllocaOptions>): Alloca {
    return this.insertLocal(this.makeAlloca(type, named));
  }

  load(type: Type, pointer: Value, named?: Named<LoadStoreOptions>): Load {
    return this.insertAccess(new Load(type, pointer, optionsOf(named)));
  }

  /** A number will do where the pointer is an `alloca` or a global variable. */
  store(value: Operand, pointer: Value, options?: LoadStoreOptions): Store {
    return this.insertAccess(new Store(value, pointer, options));
  }

  /** `getelementptr` */
  gep(sourceType: Type, pointer: Value, indices: readonly Operand[], named?: Named): GetElementPtr {
    return this.insert(new GetElementPtr(sourceType, pointer, indices, optionsOf(named)));
  }

  /** The address of a member of the struct that `pointer` points to. */
  member(struct: StructType, pointer: Value, index: number, named?: Named): GetElementPtr {
    return this.gep(struct, pointer, [0, index], { flags: ["inbounds"], ...optionsOf(named) });
  }

  extractValue(aggregate: Value, indices: readonly number[], named?: Named): ExtractValue {
    return this.insert(new ExtractValue(aggregate, indices, optionsOf(named)));
  }

  insertValue(aggregate: Value, value: Operand, indices: readonly number[], named?: Named): InsertValue {
    return this.insert(new InsertValue(aggregate, value, indices, optionsOf(named)));
  }

  extractElement(vector: Value, index: Operand, named?: Named): ExtractElement {
    return this.insert(new ExtractElement(vector, index, optionsOf(named)));
  }

  insertElement(vector: Value, value: Operand, index: Operand, named?: Named): InsertElement {
    return this.insert(new InsertElement(vector, value, index, optionsOf(named)));
  }

  shuffleVector(left: Value, right: Value, mask: Value, named?: Named): ShuffleVector {
    return this.insert(new ShuffleVector(left, right, mask, optionsOf(named)));
  }

  /** It goes to the top of the block. Give it its entries with `addIncoming`, at once or later. */
  phi(type: Type, named?: Named): Phi {
    return this.insert(new Phi(type, none, optionsOf(named)));
  }

  /** It takes the calling convention and the ABI attributes, such as `byval`, of the function that it names. */
  call(callee: Value, args: readonly Operand[] = none, named?: Named<TailCallOptions>): Call {
    return this.insert(new Call(callee, args, optionsOf(named)));
  }

  invoke(callee: Value, args: readonly Operand[], normal: Block, unwind: Block, named?: Named<CallOptions>): Invoke {
    return this.insert(new Invoke(callee, args, normal, unwind, optionsOf(named)));
  }

  /** Calls an intrinsic such as `llvm.smax`, and declares it for the types of the arguments. */
  intrinsic(name: string, args: readonly Operand[] = none, named?: Named<IntrinsicOptions>): Call {
    const { returnType, ...options } = optionsOf(named) ?? {};
    if (returnType) demand(returnType, aType, "the option `returnType`");
    const known = demand(args, aList, "what a call passes").map((arg) => (isNumber(arg) ? undefined : typeOf(arg)));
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
  switch(value: Value, otherwise: Block, cases: readonly OperandAndBlock[] = none): Switch {
    return this.insert(new Switch(value, otherwise, cases));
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

  private describe(kind: string, value: Value, variable: DebugNode, expression?: DebugExpression): void {
    demand(variable, aNode, "the variable of a debug record");
    if (expression) demand(expression, aNode, "the expression of a debug record");
    const { location, module } = this;
    if (!location) throw new TypeError("a debug record needs a location: set the builder's `location` first");
    const operands = [metadata.value(value), variable, expression ?? metadata.expression()];
    if (inRange(module.llvmVersion, debugFeatures.records)) {
      this.insertRecord({ name: `dbg_${kind}`, operands: [...operands, location] });
    } else {
      const args = operands.map((operand) => new MetadataArgument(operand));
      this.call(declareIntrinsic(module, `llvm.dbg.${kind}`), args);
    }
  }

  /** LLVM has no default for the alignment of an atomic load or store, and needs the size for a native one. */
  private insertAccess<Added extends Load | Store>(access: Added): Added {
    if (access.ordering && access.align === undefined) {
      const layout = likelyLayoutOf(this.block.function?.module ?? {});
      const { type } = access.kind === "store" ? access.value : access;
      if (layout.isSized(type)) access.align = 2 ** Math.ceil(Math.log2(layout.storeSizeOf(type) || 1));
    }
    return this.insert(access);
  }

  private makeAlloca(type: Type, named: Named<AllocaOptions> | undefined): Alloca {
    demand(type, aType, "the type that an alloca holds");
    const module = this.block.function?.module;
    const options = optionsOf(named);
    return new Alloca(type, {
      ...options,
      type: options?.type ?? module?.pointerTo(type, module.addressSpaces.allocaSpace),
    });
  }
}

limitArguments(Builder.prototype, { call: 3, intrinsic: 3, switch: 3 });
