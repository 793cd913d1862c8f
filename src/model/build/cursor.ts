import { limitArguments } from "../core/argument-counts.js";
import { aBlock, anInstruction, demand } from "../core/demands.js";
import { none } from "../core/none.js";
import type { Caller } from "../core/origin.js";
import type { Instruction } from "../instructions/index.js";
import { blockOf } from "../instructions/instruction.js";
import type { Alloca } from "../instructions/memory.js";
import { metadata } from "../metadata/make.js";
import type { DebugRecord, MetadataNode } from "../metadata/nodes.js";
import { joinRecords, type Records } from "../metadata/records.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import type { Module } from "../structure/module.js";
import { instructionAt, pointAfter, pointAtStart, pointBefore, type Point } from "../structure/placement.js";
import { types } from "../types/make.js";

/** The insertion point of a builder. */
export abstract class Cursor {
  /** The `!dbg` of the instructions to come. Moving to another function clears it. */
  location: MetadataNode | undefined = undefined;
  /** @internal */
  caller: Caller | undefined = undefined;
  private point: Point | undefined = undefined;
  /** How many of that instruction's debug records stand before the insertion point. */
  private recordsPassed = 0;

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
    withCaller(block, this.caller);
    const former = this.point?.function;
    if (former && former !== block.function) this.location = undefined;
    this.point = block;
    return this;
  }

  /** At the first place that can take any instruction: after the phis, and after a pad. */
  atStart(block: Block): this {
    const point = pointAtStart(withCaller(block, this.caller));
    return point.kind === "block" ? this.atEnd(block) : this.moveTo(point, point, 0);
  }

  /** It also takes over the instruction's debug location. For a phi or a pad, it goes past those. */
  before(instruction: Instruction): this {
    const point = pointBefore(instruction, blockOf(instruction));
    return this.moveTo(point, instruction, point === instruction ? instruction.heldRecords.length : 0);
  }

  /** It also takes over the instruction's debug location. For a phi, it goes past the other phis and any pad. */
  after(instruction: Instruction): this {
    return this.moveTo(pointAfter(instruction, blockOf(instruction)), instruction, 0);
  }

  /** Adds an empty block at the end of the function, and stays where it is. */
  addBlock(name?: string): Block {
    return withCaller(this.function.addBlock(name), this.caller);
  }

  /** Inserts any instruction. A phi goes to the top of the block, and one without a result loses its name. */
  insert<Added extends Instruction>(instruction: Added): Added {
    const { block, next } = this;
    demand(instruction, anInstruction, "what a builder inserts");
    if (instruction.type === types.void) instruction.name = undefined;
    const location = this.location ?? locationNeededBy(instruction, block);
    if (location && !instruction.getMetadata("dbg")) instruction.setMetadata("dbg", location);
    instruction.caller = this.caller ?? instruction.caller;
    if (instruction.kind === "phi") return block.append(instruction);
    instruction.place(block, next);
    if (next && this.recordsPassed > 0) {
      const [passed, ahead] = this.recordsAround(next);
      instruction.heldRecords = joinRecords(passed, instruction.heldRecords);
      next.heldRecords = ahead;
      this.recordsPassed = 0;
    }
    return instruction;
  }

  /** @internal Puts it among the allocas with which the function starts, and never after the insertion point. */
  insertLocal(alloca: Alloca): Alloca {
    const entry = this.function.entry!;
    const isAmongThem = this.next?.kind === "alloca" && this.block === entry;
    // Records that wait for an instruction stay at the end.
    const { heldRecords } = entry;
    entry.heldRecords = none;
    alloca.place(entry, isAmongThem ? entry.first : entry.chain.afterLeading("alloca"));
    entry.heldRecords = heldRecords;
    alloca.caller = this.caller;
    return alloca;
  }

  /** @internal */
  insertRecord(record: DebugRecord): void {
    const { block, next } = this;
    const [passed, ahead] = next ? this.recordsAround(next) : [block.heldRecords, none];
    (next ?? block).heldRecords = joinRecords(joinRecords(passed, [record]), ahead);
    if (next) this.recordsPassed++;
  }

  /** The records of the next instruction that stand before the insertion point, and those after it. */
  private recordsAround(next: Instruction): [Records, Records] {
    const { recordsPassed } = this;
    if (recordsPassed === 0) return [none, next.heldRecords];
    if (recordsPassed >= next.heldRecords.length) return [next.heldRecords, none];
    return [next.records.slice(0, recordsPassed), next.records.slice(recordsPassed)];
  }

  private moveTo(point: Point, beside: Instruction, recordsPassed: number): this {
    this.point = point;
    this.recordsPassed = recordsPassed;
    this.location = beside.getMetadata("dbg");
    return this;
  }

  private get next(): Instruction | undefined {
    return this.point && instructionAt(this.point);
  }
}

limitArguments(Cursor.prototype, {}, ["atEnd", "atStart", "before", "after", "addBlock", "insert"]);

function withCaller(block: Block, caller: Caller | undefined): Block {
  if (!aBlock.fits(block)) throw new TypeError("a builder starts at a block, such as `fn.addBlock()`");
  if (caller) block.caller ??= caller;
  return block;
}

/** LLVM drops all debug info if a call between two described functions has no location. Line 0 means "no line". */
function locationNeededBy(instruction: Instruction, block: Block): MetadataNode | undefined {
  if (instruction.kind !== "call" && instruction.kind !== "invoke") return undefined;
  const { callee } = instruction;
  const scope = callee.kind === "function" && callee.getMetadata("dbg") && block.function?.getMetadata("dbg");
  return scope ? metadata.node("DILocation", { line: 0, scope }) : undefined;
}
