import { applyOptions, none } from "../core/options.js";
import type { Block } from "../structure/block.js";
import type { Type } from "../types/type.js";
import { absent, nameOperands, type UserBase } from "../values/user.js";
import type { Value } from "../values/value.js";
import { Effect, InstructionBase, type InstructionOptions } from "./instruction.js";

/** An entry of a phi, or a case of a switch. */
export interface ValueAndBlock {
  readonly value: Value;
  readonly block: Block;
}

function pairsFrom({ slots }: UserBase, first: number): ValueAndBlock[] {
  const pairs: ValueAndBlock[] = [];
  for (let at = first; at < slots.length; at += 2)
    pairs.push({ value: slots[at]!.held, block: slots[at + 1]!.held as Block });
  return pairs;
}

function setPairsFrom(user: UserBase, first: number, pairs: readonly ValueAndBlock[]): void {
  const operands: Value[] = [];
  for (const { value, block } of pairs) operands.push(value, block);
  user.setOperandsBetween(first, user.slots.length, operands);
}

/** https://llvm.org/docs/LangRef.html#phi-instruction */
export class Phi extends InstructionBase {
  readonly kind = "phi";

  constructor(type: Type, incoming: readonly ValueAndBlock[] = none, options?: InstructionOptions) {
    super(type, none);
    this.incoming = incoming;
    applyOptions(this, options);
  }

  get incoming(): readonly ValueAndBlock[] {
    return pairsFrom(this, 0);
  }

  set incoming(incoming: readonly ValueAndBlock[]) {
    setPairsFrom(this, 0, incoming);
  }

  /** The value that it has when control comes from a block. */
  valueFrom(block: Block): Value | undefined {
    return this.incoming.find((entry) => entry.block === block)?.value;
  }

  addIncoming(value: Value, block: Block): this {
    setPairsFrom(this, this.slots.length, [{ value, block }]);
    return this;
  }

  /** Removes every entry for a block. */
  removeIncoming(block: Block): void {
    this.incoming = this.incoming.filter((entry) => entry.block !== block);
  }
}

/** https://llvm.org/docs/LangRef.html#ret-instruction */
export class Ret extends Effect {
  readonly kind = "ret";
  declare value: Value | undefined;
  static {
    nameOperands(this, {}, { value: 0 });
  }

  constructor(value?: Value) {
    super([value ?? absent]);
  }
}

/** A `br` without a condition: https://llvm.org/docs/LangRef.html#br-instruction */
export class Jump extends Effect {
  readonly kind = "jump";
  declare target: Block;
  static {
    nameOperands(this, { target: 0 });
  }

  constructor(target: Block) {
    super([target]);
    this.ownOpcode = "br";
  }
}

/** A `br` with a condition: https://llvm.org/docs/LangRef.html#br-instruction */
export class Br extends Effect {
  readonly kind = "br";
  declare condition: Value;
  declare whenTrue: Block;
  declare whenFalse: Block;
  static {
    nameOperands(this, { condition: 0, whenTrue: 1, whenFalse: 2 });
  }

  constructor(condition: Value, whenTrue: Block, whenFalse: Block) {
    super([condition, whenTrue, whenFalse]);
  }
}

/** https://llvm.org/docs/LangRef.html#switch-instruction */
export class Switch extends Effect {
  readonly kind = "switch";
  declare value: Value;
  declare otherwise: Block;
  static {
    nameOperands(this, { value: 0, otherwise: 1 });
  }

  constructor(value: Value, otherwise: Block, cases: readonly ValueAndBlock[] = none) {
    super([value, otherwise]);
    this.cases = cases;
  }

  get cases(): readonly ValueAndBlock[] {
    return pairsFrom(this, 2);
  }

  set cases(cases: readonly ValueAndBlock[]) {
    setPairsFrom(this, 2, cases);
  }

  addCase(value: Value, block: Block): this {
    setPairsFrom(this, this.slots.length, [{ value, block }]);
    return this;
  }
}

/** https://llvm.org/docs/LangRef.html#indirectbr-instruction */
export class IndirectBr extends Effect {
  readonly kind = "indirectbr";
  declare address: Value;
  static {
    nameOperands(this, { address: 0 });
  }

  constructor(address: Value, targets: readonly Block[]) {
    super([address, ...targets]);
  }

  get targets(): readonly Block[] {
    return this.operandsBetween(1);
  }

  set targets(targets: readonly Block[]) {
    this.setOperandsBetween(1, this.slots.length, targets);
  }
}

/** https://llvm.org/docs/LangRef.html#unreachable-instruction */
export class Unreachable extends Effect {
  readonly kind = "unreachable";

  constructor() {
    super(none);
  }
}
