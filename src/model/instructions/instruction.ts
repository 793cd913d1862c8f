import { isTerminator, type Opcode } from "../../llvm/opcodes.js";
import { valueOf, type Operand } from "../constants/numbers.js";
import { limitArguments } from "../core/argument-counts.js";
import { aList, anInstruction, demand, nameFrom } from "../core/demands.js";
import { none } from "../core/none.js";
import type { Options } from "../core/options.js";
import type { Caller } from "../core/origin.js";
import type { DebugRecord } from "../metadata/nodes.js";
import { joinRecords, listRecords, type Records } from "../metadata/records.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import type { InstructionList } from "../structure/instruction-list.js";
import { instructionAt, nextOfOpener, opensBlock, pointAfter, pointBefore } from "../structure/placement.js";
import { types } from "../types/make.js";
import type { Type } from "../types/type.js";
import { Annotated } from "../values/annotated.js";
import { absent, type OperandList } from "../values/user.js";
import type { BinaryOpcode, CastOpcode, UnaryOpcode } from "./arithmetic.js";
import type { Instruction } from "./index.js";

/** What qualifies an operation, and the fast-math flags: https://llvm.org/docs/LangRef.html#fast-math-flags */
export type Flag =
  | ("nuw" | "nsw" | "nusw" | "exact" | "disjoint" | "nneg" | "samesign" | "inbounds")
  | ("fast" | "nnan" | "ninf" | "nsz" | "arcp" | "contract" | "afn" | "reassoc");

/** The kinds whose opcode is another word. */
interface Opcodes {
  binary: BinaryOpcode;
  unary: UnaryOpcode;
  cast: CastOpcode;
  jump: "br";
}

type OpcodeOf<Kind> = Kind extends keyof Opcodes ? Opcodes[Kind] : Kind;

export abstract class InstructionBase extends Annotated {
  /** @internal */
  ownName: string | undefined = undefined;
  /** The type of its result, or `void`. It is worked out once, when the instruction is made. */
  readonly type: Type;
  /** @internal */
  home: InstructionList | undefined = undefined;
  readonly previous: Instruction | undefined = undefined;
  readonly next: Instruction | undefined = undefined;
  flags: readonly Flag[] = none;
  /** @internal */
  heldRecords: Records = none;
  /** Where a builder that records its callers was asked for it. */
  caller: Caller | undefined = undefined;
  /** @internal Set where it is not the `kind`. */
  declare ownOpcode: string | undefined;
  abstract readonly kind: string;

  /** @internal */
  constructor(type: Type, operands: OperandList) {
    super(operands);
    this.type = type;
  }

  /** The word that it is written with. */
  get opcode(): OpcodeOf<this["kind"]> {
    return (this.ownOpcode ?? this.kind) as OpcodeOf<this["kind"]>;
  }

  /** Without the `%`; undefined for one that is printed with a number. One that the function has gets a suffix. */
  get name(): string | undefined {
    return this.ownName;
  }

  set name(name: string | undefined) {
    if (this.function) this.function.rename(this as InstructionBase as Instruction, name);
    else this.ownName = nameFrom(name);
  }

  /** The debug records that stand before it. They stay when it is removed, or moved out of code that can still run. */
  get records(): readonly DebugRecord[] {
    return "before" in this.heldRecords ? (this.heldRecords = listRecords(this.heldRecords)) : this.heldRecords;
  }

  set records(records: readonly DebugRecord[]) {
    this.heldRecords = demand(records, aList, "`records`");
  }

  /** Undefined while it is in no block. */
  get block(): Block | undefined {
    return this.home?.block;
  }

  get function(): Func | undefined {
    return this.block?.function;
  }

  get isTerminator(): boolean {
    return isTerminator(this.opcode as Opcode);
  }

  /** The blocks to which a terminator passes control, in written order. */
  get successors(): readonly Block[] {
    if (!this.isTerminator) return none;
    return this.slots.slice(this.firstEdge).flatMap((use) => (use?.held.kind === "block" ? [use.held] : []));
  }

  /** Puts it before another instruction, and takes it from where it was. Phis and a pad stay at the top of the block. */
  moveBefore(other: Instruction): void {
    const [self, block] = [this as InstructionBase as Instruction, blockOf(other)];
    this.place(block, opensBlock(self) ? nextOfOpener(self, block, other) : instructionAt(pointBefore(other, block)));
  }

  moveAfter(other: Instruction): void {
    const [self, block] = [this as InstructionBase as Instruction, blockOf(other)];
    const { next } = other;
    this.place(block, opensBlock(self) ? nextOfOpener(self, block, next) : instructionAt(pointAfter(other, block)));
  }

  /** Takes it out of its block. It keeps its operands, but is not among their users until it is put back. */
  remove(): void {
    this.place(undefined, undefined);
  }

  /**
   * Gives its uses to another value, and removes it. An instruction that is in no block takes its place, and also its
   * name and its debug location unless it has its own.
   */
  replaceWith(replacement: Operand): void {
    const self = this as InstructionBase as Instruction;
    const value = valueOf(replacement, this.type);
    if (value === self) return;
    const heir = value instanceof InstructionBase && !value.block ? value : undefined;
    heir?.moveAfter(self);
    this.replaceAllUsesWith(value);
    this.remove();
    if (!heir) return;
    if (heir.type.kind !== "void") heir.name ??= this.name;
    if (!heir.getMetadata("dbg")) heir.setMetadata("dbg", this.getMetadata("dbg"));
  }

  /** A copy with the same operands, name and metadata, which is in no block. Debug records stay with the original. */
  clone(): this {
    const unlinked = { home: undefined, previous: undefined, next: undefined, live: false, heldRecords: none };
    const unused = { firstUse: undefined, mentions: undefined, lines: undefined, slots: [] };
    const copy = Object.assign(Object.create(Object.getPrototypeOf(this) as object) as this, this, unlinked, unused);
    copy.setOperandsBetween(
      0,
      0,
      this.slots.map((use) => use?.held ?? absent),
    );
    return copy;
  }

  /** @internal The position from which a block among the operands is a successor. */
  get firstEdge(): number {
    return 0;
  }

  /** @internal */
  place(block: Block | undefined, next: Instruction | undefined): void {
    const self = this as InstructionBase as Instruction;
    if (next === self) return;
    if (this.slots[0] && this.slots[0].owner !== this) throw new TypeError("the instruction is part of a constant");
    const former = this.function;
    this.leave(block);
    block?.chain.insert(self, next);
    if (block && !next && block.heldRecords.length > 0 && self.kind !== "phi") {
      this.heldRecords = joinRecords(block.heldRecords, this.heldRecords);
      block.heldRecords = none;
    }
    const owner = block?.function;
    if (former === owner) return;
    former?.forgetName(self);
    owner?.recordName(self);
    this.setLive(owner?.live ?? false);
  }

  private leave(target: Block | undefined): void {
    const { block, heldRecords, previous, next } = this;
    if (!block) return;
    block.chain.remove(this as InstructionBase as Instruction);
    if (heldRecords.length === 0) return;
    // Records that stayed in a block which is being emptied into another would be lost with it.
    const isToSibling = target !== undefined && target !== block && target.function === block.function;
    if (isToSibling && !previous && (!next || !block.isEntered)) return;
    const holder = next ?? block;
    holder.heldRecords = joinRecords(heldRecords, holder.heldRecords);
    this.heldRecords = none;
  }
}

/** An instruction without a result. */
export abstract class Effect extends InstructionBase {
  /** @internal */
  constructor(operands: OperandList) {
    super(types.void, operands);
  }
}

export type InstructionOptions = Options<InstructionBase, "name" | "flags">;

limitArguments(InstructionBase.prototype, {}, ["moveBefore", "moveAfter", "remove", "replaceWith", "clone"]);

/** @internal */
export function blockOf(instruction: Instruction): Block {
  const { block } = demand(instruction, anInstruction, "what an instruction is put beside");
  if (!block) throw new TypeError("the instruction is in no block, so nothing can be put beside it");
  return block;
}
