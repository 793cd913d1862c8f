import { KeywordConstant } from "../constants/scalars.js";
import { assertArgumentCount, limitArguments } from "../core/argument-counts.js";
import { aBlock, aList, anInstruction, demand, nameFrom } from "../core/demands.js";
import { none } from "../core/none.js";
import type { Caller } from "../core/origin.js";
import type { Phi } from "../instructions/choices.js";
import { Jump } from "../instructions/control.js";
import type { Instruction, Terminator } from "../instructions/index.js";
import type { DebugRecord } from "../metadata/nodes.js";
import { joinRecords, listRecords, type Records } from "../metadata/records.js";
import { types } from "../types/make.js";
import type { Type } from "../types/type.js";
import { ValueBase, type Use } from "../values/value.js";
import type { Func } from "./function.js";
import { InstructionList } from "./instruction-list.js";
import { instructionAt, opensBlock, pointAtStart } from "./placement.js";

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
  /** Where a builder that records its callers was asked for it, or first went to it. */
  caller: Caller | undefined = undefined;
  /** @internal */
  heldRecords: Records = none;
  /** @internal */
  chain: InstructionList = new InstructionList(this);

  /** A block that is in no function yet. `fn.addBlock` makes one and appends it. */
  constructor(name?: string) {
    super();
    assertArgumentCount(this, arguments.length, 1);
    this.ownName = nameFrom(name);
  }

  /** Without the `%`. One that the function already has gets a suffix. */
  get name(): string | undefined {
    return this.ownName;
  }

  set name(name: string | undefined) {
    if (this.function) this.function.rename(this, name);
    else this.ownName = nameFrom(name);
  }

  /** Debug records with no instruction after them yet. The next one that is appended takes them. */
  get trailingRecords(): readonly DebugRecord[] {
    return "before" in this.heldRecords ? (this.heldRecords = listRecords(this.heldRecords)) : this.heldRecords;
  }

  set trailingRecords(records: readonly DebugRecord[]) {
    this.heldRecords = demand(records, aList, "`trailingRecords`");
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
    return this.uses.flatMap((use) => sourceOfEdge(use) ?? []);
  }

  /** Puts an instruction at the end, or a phi after the other phis, and takes it from where it was. */
  append<Added extends Instruction>(instruction: Added): Added {
    demand(instruction, anInstruction, "what is appended to a block");
    instruction.place(this, instruction.kind === "phi" ? this.chain.afterLeading("phi") : undefined);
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
    for (const phi of this.phisNaming(this.terminator)) phi.removeIncoming(this);
    this.place(undefined, undefined);
  }

  /**
   * Moves an instruction and all that follow it to a new block, and ends this one with a jump there. Phis and a pad stay
   * here. The phis of the successors then name the new block.
   */
  split(at: Instruction, name?: string): Block {
    if (at?.block !== this) throw new TypeError("a block is split at one of its own instructions");
    const first = opensBlock(at) ? instructionAt(pointAtStart(this)) : at;
    if (first?.kind === "catchswitch") throw new TypeError("a block with a `catchswitch` cannot be split");
    const rest = new Block(name);
    rest.moveAfter(this);
    if (first) this.chain.splitInto(rest.chain, first);
    this.renameInPhis(rest.terminator, rest);
    [rest.heldRecords, this.heldRecords] = [this.heldRecords, none];
    this.append(new Jump(rest)).setMetadata("dbg", (first ?? at).getMetadata("dbg"));
    return rest;
  }

  /**
   * The inverse of `split`: takes over the instructions and debug records of the block to which this one jumps, and
   * removes that block. Its phis give way to their one value.
   * @throws TypeError unless the jump is the only way into that block
   */
  merge(next: Block): void {
    const jump = this.terminator;
    if (jump?.kind !== "jump" || jump.target !== next || next === this || !jump.live) {
      throw new TypeError("a block in a module is merged with another one, to which its last instruction jumps");
    }
    if (next.findUse(({ user }) => user !== jump && user.kind !== "phi")) {
      throw new TypeError("a block that has other predecessors, or whose address is taken, cannot be merged");
    }
    for (const phi of next.phis) {
      const value = phi.valueFrom(this);
      phi.replaceWith(value && value !== phi ? value : new KeywordConstant("poison", phi.type));
    }
    next.renameInPhis(next.terminator, this);
    jump.remove();
    const holder = next.first ?? next;
    holder.heldRecords = joinRecords(this.heldRecords, holder.heldRecords);
    [this.heldRecords, next.heldRecords] = [next.heldRecords, none];
    this.chain.absorb(next.chain);
    next.place(undefined, undefined);
  }

  /** @internal Whether it is the entry block, or has a predecessor. */
  get isEntered(): boolean {
    return (
      !this.previous || !this.function?.live || this.findUse((use) => sourceOfEdge(use) !== undefined) !== undefined
    );
  }

  /** The phis behind a terminator that may name this block, found from whichever end has less to look at. */
  private phisNaming(terminator: Terminator | undefined): Iterable<Phi> {
    if (!terminator) return none;
    const uses = terminator.live ? this.usesUpTo(terminator.slots.length) : undefined;
    if (!uses) return [...new Set(terminator.successors)].flatMap(({ phis }) => phis);
    const phis = new Set(uses.flatMap(({ user }) => (user.kind === "phi" ? [user] : [])));
    return [...phis].filter(({ block }) => terminator.holds(block!));
  }

  private renameInPhis(terminator: Terminator | undefined, heir: Block): void {
    for (const phi of this.phisNaming(terminator)) for (const use of phi.operandUsesOf(this)) use.value = heir;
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

limitArguments(Block.prototype, {}, ["append", "moveBefore", "moveAfter", "remove", "split", "merge"]);

/** The block that a use of another block is an edge from. */
function sourceOfEdge({ user, position }: Use): Block | undefined {
  return "isTerminator" in user && user.block?.terminator === user && position >= user.firstEdge
    ? user.block
    : undefined;
}

function functionOf(block: Block): Func {
  demand(block, aBlock, "what a block is put beside");
  if (!block.function) throw new TypeError("the block is in no function, so nothing can be put beside it");
  return block.function;
}
