import { Chain } from "../core/chain.js";
import { none } from "../core/options.js";
import { Jump, type Phi } from "../instructions/control.js";
import type { Instruction, Terminator } from "../instructions/index.js";
import type { DebugRecord } from "../metadata/nodes.js";
import { types } from "../types/make.js";
import type { Type } from "../types/type.js";
import { ValueBase } from "../values/value.js";
import type { Func } from "./function.js";

/** A basic block: https://llvm.org/docs/LangRef.html#functions */
export class Block extends ValueBase {
  readonly kind = "block";
  readonly type: Type = types.label;
  /** @internal */
  ownName: string | undefined;
  /** Undefined while it is in no function. */
  readonly function: Func | undefined = undefined;
  readonly previous: Block | undefined = undefined;
  readonly next: Block | undefined = undefined;
  /** Debug records with no instruction after them yet. The next one that is appended takes them. */
  trailingRecords: readonly DebugRecord[] = none;
  /** @internal */
  readonly chain = new Chain<Instruction>();

  /** A block that is in no function yet. `fn.addBlock` makes one and appends it. */
  constructor(name?: string) {
    super();
    this.ownName = name || undefined;
  }

  /** Without the `%`. One that the function already has gets a suffix. */
  get name(): string | undefined {
    return this.ownName;
  }

  set name(name: string | undefined) {
    if (this.function) this.function.rename(this, name);
    else this.ownName = name || undefined;
  }

  /** Later edits leave this array as it is, so a loop over it may edit the block. */
  get instructions(): readonly Instruction[] {
    return this.chain.items;
  }

  get first(): Instruction | undefined {
    return this.chain.first;
  }

  /** The last instruction, if it is a terminator. */
  get terminator(): Terminator | undefined {
    const { last } = this.chain;
    return last?.isTerminator ? (last as Terminator) : undefined;
  }

  /** The phis at its top. */
  get phis(): readonly Phi[] {
    const phis: Phi[] = [];
    for (let at = this.first; at?.kind === "phi"; at = at.next) phis.push(at);
    return phis;
  }

  /** A block for each edge that leaves it, so one may be listed twice. */
  get successors(): readonly Block[] {
    return this.terminator?.successors ?? none;
  }

  /** A block for each edge that enters it, so one may be listed twice. */
  get predecessors(): readonly Block[] {
    return this.uses.flatMap((use) => {
      const { user } = use;
      return "isTerminator" in user && user.block?.terminator === user && user.isEdge(use) ? [user.block] : [];
    });
  }

  /** Puts an instruction at the end, and takes it from where it was. */
  append<Added extends Instruction>(instruction: Added): Added {
    instruction.place(this, undefined);
    return instruction;
  }

  /** Puts it before another block, and takes it from where it was. */
  moveBefore(other: Block): void {
    this.place(functionOf(other), other);
  }

  moveAfter(other: Block): void {
    this.place(functionOf(other), other.next);
  }

  /** Takes it out of its function, and its entries out of the phis of its successors. */
  remove(): void {
    for (const successor of new Set(this.successors)) for (const phi of successor.phis) phi.removeIncoming(this);
    this.place(undefined, undefined);
  }

  /**
   * Moves an instruction and all that follow it to a new block, and ends this one with a jump there. The phis of the
   * successors then name the new block.
   */
  split(at: Instruction, name?: string): Block {
    if (at.block !== this) throw new TypeError("a block is split at one of its own instructions");
    const rest = new Block(name);
    rest.moveAfter(this);
    for (let moved: Instruction | undefined = at; moved;) {
      const { next, records }: Instruction = moved;
      moved.records = none;
      rest.append(moved).records = records;
      moved = next;
    }
    for (const successor of new Set(rest.successors)) {
      for (const phi of successor.phis) for (const use of phi.operandUses) if (use.value === this) use.value = rest;
    }
    [rest.trailingRecords, this.trailingRecords] = [this.trailingRecords, none];
    this.append(new Jump(rest)).setMetadata("dbg", at.getMetadata("dbg"));
    return rest;
  }

  /** @internal */
  place(owner: Func | undefined, next: Block | undefined): void {
    if (next === this) return;
    const former = this.function;
    former?.chain.remove(this);
    owner?.chain.insert(this, next);
    if (former === owner) return;
    (this as { function: Func | undefined }).function = owner;
    for (const local of [this, ...this.instructions]) {
      former?.forgetName(local);
      owner?.recordName(local);
    }
    this.setLive(owner?.live ?? false);
  }

  /** @internal */
  setLive(live: boolean): void {
    for (let at = this.first; at; at = at.next) at.setLive(live);
  }
}

function functionOf(block: Block): Func {
  if (!block.function) throw new TypeError("the block is in no function, so nothing can be put beside it");
  return block.function;
}
