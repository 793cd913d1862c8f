import { none } from "../core/options.js";
import type { Caller } from "../core/origin.js";
import type { Instruction } from "../instructions/index.js";
import type { DebugRecord, MetadataNode } from "../metadata/nodes.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import type { Module } from "../structure/module.js";
import { types } from "../types/make.js";

const openers: ReadonlySet<string> = new Set(["phi", "landingpad", "catchpad", "cleanuppad"]);

/** The insertion point of a builder. */
export abstract class Cursor {
  /** The `!dbg` of the instructions to come. Moving to another function clears it. */
  location: MetadataNode | undefined = undefined;
  /** @internal */
  caller: Caller | undefined = undefined;
  /** A block for its end, or the instruction before which to insert. */
  private point: Block | Instruction | undefined = undefined;
  /** How many of that instruction's debug records stand before the insertion point. */
  private recordsPassed = 0;
  /** The phi or alloca that was last put at the top of a block, which spares a search past those before it. */
  private readonly lastAtTop = new WeakMap<Block, Instruction>();

  /** The block that instructions go to. */
  get block(): Block {
    const block = this.point?.kind === "block" ? this.point : this.point?.block;
    if (block) return block;
    throw new TypeError(
      this.point
        ? "the instruction before which the builder inserts has been removed"
        : "the builder has no insertion point: call `atEnd(block)` first",
    );
  }

  get function(): Func {
    const owner = this.block.function;
    if (!owner) throw new TypeError("the builder's block is in no function");
    return owner;
  }

  get module(): Module {
    const { module } = this.function;
    if (!module) throw new TypeError("the builder's function is in no module");
    return module;
  }

  atEnd(block: Block): this {
    if (block?.kind !== "block") throw new TypeError("a builder starts at a block, such as `fn.addBlock()`");
    const former = this.point?.function;
    if (former && former !== block.function) this.location = undefined;
    this.point = block;
    return this;
  }

  /** At the first place that can take any instruction: after the phis, and after a pad. */
  atStart(block: Block): this {
    let first = block.first;
    while (first && openers.has(first.kind)) first = first.next;
    return first ? this.moveTo(first, first, 0) : this.atEnd(block);
  }

  /** It also takes over the instruction's debug location. */
  before(instruction: Instruction): this {
    return this.moveTo(instruction, instruction, instruction.records.length);
  }

  /** It also takes over the instruction's debug location. */
  after(instruction: Instruction): this {
    return this.moveTo(instruction.next ?? instruction.block ?? instruction, instruction, 0);
  }

  /** Adds an empty block at the end of the function, and stays where it is. */
  addBlock(name?: string): Block {
    return this.function.addBlock(name);
  }

  /** Inserts any instruction. A phi goes to the top of the block, and one without a result loses its name. */
  insert<Added extends Instruction>(instruction: Added): Added {
    const { block, next } = this;
    if (instruction.type === types.void) instruction.name = undefined;
    if (this.location && !instruction.getMetadata("dbg")) instruction.setMetadata("dbg", this.location);
    if (instruction.kind === "phi") return this.insertAtTop(instruction, block);
    instruction.caller = this.caller ?? instruction.caller;
    instruction.place(block, next);
    if (next && this.recordsPassed > 0) {
      instruction.records = next.records.slice(0, this.recordsPassed).concat(instruction.records);
      next.records = next.records.slice(this.recordsPassed);
      this.recordsPassed = 0;
    }
    return instruction;
  }

  /** @internal Puts it after the others of its kind with which the block starts. */
  insertAtTop<Added extends Instruction>(instruction: Added, block: Block): Added {
    const last = this.lastAtTop.get(block);
    let next = last?.block === block && last.kind === instruction.kind ? last : block.first;
    while (next?.kind === instruction.kind) next = next.next;
    // Records that wait for an instruction stay at the end: none may stand before a phi.
    const { trailingRecords } = block;
    block.trailingRecords = none;
    instruction.place(block, next);
    block.trailingRecords = trailingRecords;
    instruction.caller = this.caller ?? instruction.caller;
    this.lastAtTop.set(block, instruction);
    return instruction;
  }

  /** @internal */
  insertRecord(record: DebugRecord): void {
    const { block, next } = this;
    if (next) next.records = next.records.toSpliced(this.recordsPassed++, 0, record);
    else block.trailingRecords = [...block.trailingRecords, record];
  }

  private moveTo(point: Block | Instruction, beside: Instruction, recordsPassed: number): this {
    this.point = point;
    this.recordsPassed = recordsPassed;
    this.location = beside.getMetadata("dbg");
    return this;
  }

  private get next(): Instruction | undefined {
    return this.point?.kind === "block" ? undefined : this.point;
  }
}
