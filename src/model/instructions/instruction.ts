import { isTerminator, type Opcode } from "../../llvm/opcodes.js";
import { none, type Options } from "../core/options.js";
import type { Caller } from "../core/origin.js";
import type { DebugRecord } from "../metadata/nodes.js";
import type { Block } from "../structure/block.js";
import type { Func } from "../structure/function.js";
import { types } from "../types/make.js";
import type { Type } from "../types/type.js";
import { Annotated } from "../values/annotated.js";
import type { OperandList } from "../values/user.js";
import type { Use, Value } from "../values/value.js";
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
  /** Undefined while it is in no block. */
  readonly block: Block | undefined = undefined;
  readonly previous: Instruction | undefined = undefined;
  readonly next: Instruction | undefined = undefined;
  flags: readonly Flag[] = none;
  /** The debug records that stand before it. They stay in their place when it is moved or removed. */
  records: readonly DebugRecord[] = none;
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
    else this.ownName = name || undefined;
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

  /** Puts it before another instruction, and takes it from where it was. */
  moveBefore(other: Instruction): void {
    this.place(blockOf(other), other);
  }

  moveAfter(other: Instruction): void {
    this.place(blockOf(other), other.next);
  }

  /** Takes it out of its block. It keeps its operands, but is not among their users until it is put back. */
  remove(): void {
    this.place(undefined, undefined);
  }

  /** Gives its uses to another value, and removes it. A replacement that is in no block takes its place. */
  replaceWith(replacement: Value): void {
    const self = this as InstructionBase as Instruction;
    if (replacement === self) return;
    if (replacement instanceof InstructionBase && !replacement.block) replacement.moveAfter(self);
    this.replaceAllUsesWith(replacement);
    this.remove();
  }

  /** @internal The position from which a block among the operands is a successor. */
  get firstEdge(): number {
    return 0;
  }

  /** @internal */
  isEdge(use: Use): boolean {
    return this.firstEdge === 0 || this.slots.includes(use, this.firstEdge);
  }

  /** @internal */
  place(block: Block | undefined, next: Instruction | undefined): void {
    const self = this as InstructionBase as Instruction;
    if (next === self) return;
    if (this.slots[0] && this.slots[0].owner !== this) throw new TypeError("the instruction is part of a constant");
    const former = this.function;
    if (this.block) this.leave(this.block);
    (this as { block: Block | undefined }).block = block;
    block?.chain.insert(self, next);
    if (block && !next && block.trailingRecords.length > 0) {
      this.records = block.trailingRecords.concat(this.records);
      block.trailingRecords = none;
    }
    const owner = block?.function;
    if (former === owner) return;
    former?.forgetName(self);
    owner?.recordName(self);
    this.setLive(owner?.live ?? false);
  }

  private leave(block: Block): void {
    const { records, next } = this;
    block.chain.remove(this as InstructionBase as Instruction);
    if (records.length === 0) return;
    if (next) next.records = records.concat(next.records);
    else block.trailingRecords = records.concat(block.trailingRecords);
    this.records = none;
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

function blockOf({ block }: Instruction): Block {
  if (!block) throw new TypeError("the instruction is in no block, so nothing can be put beside it");
  return block;
}
