// The two instructions that pair values with blocks.
import { valueOf, type Operand } from "../constants/numbers.js";
import { assertArgumentCount, limitArguments } from "../core/argument-counts.js";
import { aBlock, anything, aType, demand, listOf, recordOf } from "../core/demands.js";
import { none } from "../core/none.js";
import { applyOptions } from "../core/options.js";
import type { Block } from "../structure/block.js";
import type { Type } from "../types/type.js";
import { nameOperands, type UserBase } from "../values/user.js";
import { link, type Use, type Value } from "../values/value.js";
import { Effect, InstructionBase, type InstructionOptions } from "./instruction.js";

/** An entry of a phi, or a case of a switch. */
export interface ValueAndBlock {
  readonly value: Value;
  readonly block: Block;
}

/** The same, where a number will do for the value. */
export interface OperandAndBlock {
  readonly value: Operand;
  readonly block: Block;
}

function pairsFrom({ slots }: UserBase, first: number): ValueAndBlock[] {
  const pairs: ValueAndBlock[] = [];
  for (let at = first; at < slots.length; at += 2) {
    if (slots[at]) pairs.push({ value: slots[at]!.held, block: slots[at + 1]!.held as Block });
  }
  return pairs;
}

const somePairs = listOf(recordOf({ value: anything, block: anything }), "`{ value, block }`");

function setPairsFrom(user: UserBase, first: number, pairs: readonly OperandAndBlock[], type: Type): void {
  demand(pairs, somePairs, "what a phi or a switch chooses from");
  const operands: Value[] = [];
  for (const { value, block } of pairs) operands.push(valueOf(value, type), block);
  user.setOperandsBetween(first, user.slots.length, operands);
}

function addPair(user: UserBase, value: Value, block: Block): void {
  user.setOperandsBetween(user.slots.length, user.slots.length, [value, block]);
}

/** https://llvm.org/docs/LangRef.html#phi-instruction */
export class Phi extends InstructionBase {
  readonly kind = "phi";
  /** A removed entry leaves two empty slots, until those are half of all. */
  private emptySlots = 0;

  constructor(type: Type, incoming: readonly OperandAndBlock[] = none, options?: InstructionOptions) {
    super(demand(type, aType, "the type of a phi"), none);
    assertArgumentCount(this, arguments.length, 3);
    this.incoming = incoming;
    applyOptions(this, options);
  }

  get incoming(): readonly ValueAndBlock[] {
    return pairsFrom(this, 0);
  }

  set incoming(incoming: readonly OperandAndBlock[]) {
    setPairsFrom(this, 0, incoming, this.type);
    this.emptySlots = 0;
  }

  /** The value that it has when control comes from a block. */
  valueFrom(block: Block): Value | undefined {
    const [first] = this.entriesFrom(block);
    return first && this.slots[first.position - 1]!.held;
  }

  addIncoming(value: Operand, block: Block): this {
    addPair(this, valueOf(value, this.type), block);
    return this;
  }

  /** Removes every entry for a block. */
  removeIncoming(block: Block): void {
    const { slots } = this;
    for (const { position } of this.entriesFrom(block)) {
      for (const at of [position - 1, position]) {
        if (this.live) link(slots[at]!, false);
        slots[at] = undefined;
        this.emptySlots++;
      }
    }
    if (this.emptySlots * 2 <= slots.length) return;
    this.setSlots(slots.filter(Boolean));
    this.emptySlots = 0;
  }

  private entriesFrom(block: Block): Use[] {
    demand(block, aBlock, "where an entry of a phi comes from");
    return this.operandUsesOf(block).filter(({ position }) => position % 2 === 1);
  }
}

limitArguments(Phi.prototype, {}, ["addIncoming", "removeIncoming"]);

/** https://llvm.org/docs/LangRef.html#switch-instruction */
export class Switch extends Effect {
  readonly kind = "switch";
  declare value: Value;
  declare otherwise: Block;
  static {
    nameOperands(this, { value: 0, otherwise: 1 });
  }

  constructor(value: Value, otherwise: Block, cases: readonly OperandAndBlock[] = none) {
    super([value, otherwise]);
    assertArgumentCount(this, arguments.length, 3);
    this.cases = cases;
  }

  get cases(): readonly ValueAndBlock[] {
    return pairsFrom(this, 2);
  }

  set cases(cases: readonly OperandAndBlock[]) {
    setPairsFrom(this, 2, cases, this.value.type);
  }

  addCase(value: Operand, block: Block): this {
    addPair(this, valueOf(value, this.value.type), block);
    return this;
  }
}

limitArguments(Switch.prototype, {}, ["addCase"]);
