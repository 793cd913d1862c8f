import { Chain } from "../core/chain.js";
import type { Instruction } from "../instructions/index.js";
import type { Block } from "./block.js";

/** The instructions of a block. They reach their block through this list, so it can change hands in one step. */
export class InstructionList extends Chain<Instruction> {
  /** One of the phis or allocas with which the list starts, which spares a search past those before it. */
  private leading: Instruction | undefined = undefined;

  constructor(public block: Block) {
    super();
  }

  override insert(instruction: Instruction, next: Instruction | undefined): void {
    if (next && next.kind === this.leading?.kind && instruction.kind !== next.kind) this.leading = undefined;
    super.insert(instruction, next);
    instruction.home = this;
  }

  override remove(instruction: Instruction): void {
    if (instruction === this.leading) this.leading = instruction.previous;
    super.remove(instruction);
    instruction.home = undefined;
  }

  /** The first instruction after those of one kind with which the list starts. */
  afterLeading(kind: "phi" | "alloca"): Instruction | undefined {
    let next = this.leading?.kind === kind ? this.leading : this.first;
    for (; next?.kind === kind; next = next.next) this.leading = next;
    return next;
  }

  /** Gives `first` and all after it to an empty list, or gives that list the rest and swaps blocks with it. */
  splitInto(other: InstructionList, first: Instruction): void {
    if (endsSooner(first, first.previous)) return this.moveRange(first, undefined, other, undefined);
    this.moveRange(this.first, first, other, undefined);
    this.swapBlocks(other);
  }

  /** Leaves this list's block with the instructions of both lists, and the other block with none. */
  absorb(other: InstructionList): void {
    if (endsSooner(other.first, this.last)) return other.moveRange(other.first, undefined, this, undefined);
    this.moveRange(this.first, undefined, other, other.first);
    this.swapBlocks(other);
  }

  private moveRange(
    first: Instruction | undefined,
    end: Instruction | undefined,
    target: InstructionList,
    before: Instruction | undefined,
  ): void {
    for (let moved = first; moved && moved !== end;) {
      const { next }: Instruction = moved;
      this.remove(moved);
      target.insert(moved, before);
      moved = next;
    }
  }

  private swapBlocks(other: InstructionList): void {
    [this.block, other.block] = [other.block, this.block];
    this.block.chain = this;
    other.block.chain = other;
  }
}

/** Whether fewer instructions follow from one place than precede from another. It looks only at the shorter run. */
function endsSooner(forwards: Instruction | undefined, backwards: Instruction | undefined): boolean {
  while (forwards && backwards) [forwards, backwards] = [forwards.next, backwards.previous];
  return forwards === undefined;
}
