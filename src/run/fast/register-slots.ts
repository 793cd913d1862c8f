// A stack slot that is only loaded and stored as a whole, with its own type, can be a register. That is most of the slots
// of unoptimized code. Nothing can go wrong with one, except that it is read before it is written.
import type { Alloca, Block, Instruction, Use } from "../../model/index.js";
import type { Step } from "../code.js";
import { calledIntrinsic } from "../intrinsics/index.js";
import { MemoryObject } from "../memory/object.js";
import { noRoom } from "../memory/storage.js";
import { unwrittenOrigin } from "../memory/typed-contents.js";
import { indeterminateOf } from "../operations/operation.js";
import { alignmentOfSlot } from "../prepare/memory.js";
import type { Scope } from "../prepare/scope.js";

/** What the register holds before the first store. */
const unwritten: readonly never[] = [];

export class RegisterSlots {
  private readonly registers = new Map<unknown, number>();
  /** The loads whose users read the slot's register themselves. */
  private readonly elided = new Set<Instruction>();

  constructor(private readonly scope: Scope) {
    for (const instruction of scope.definition.entry!.instructions) {
      if (instruction.kind === "alloca" && this.isPlain(instruction))
        this.registers.set(instruction, scope.addRegister(unwritten));
    }
    const written = new Set<unknown>();
    for (const block of scope.definition.blocks) this.elideLoads(block, written);
  }

  handles(instruction: Instruction): boolean {
    return this.registers.has(
      instruction.kind === "load" || instruction.kind === "store" ? instruction.pointer : instruction,
    );
  }

  stepFor(instruction: Instruction): Step | undefined {
    if (instruction.kind !== "load" && instruction.kind !== "store") return undefined;
    if (this.elided.has(instruction)) return undefined;
    const { scope } = this;
    const slot = this.registers.get(instruction.pointer)!;
    if (instruction.kind === "store") {
      const source = scope.registerOf(instruction.value, instruction);
      return (registers) => void (registers[slot] = registers[source]!);
    }
    const result = scope.resultOf(instruction);
    const shape = scope.shapeOf(instruction);
    const standIn = (): MemoryObject =>
      new MemoryObject("stack", shape.stride, 1, instruction.pointer as Alloca, "", noRoom);
    return (registers) => {
      const value = registers[slot]!;
      registers[result] =
        value === unwritten ? indeterminateOf(shape, unwrittenOrigin(instruction, standIn(), 0)) : value;
    };
  }

  /**
   * A load needs no step if its slot is certainly written, and stays as it is until the last use of the result.
   * @param written the slots that the entry block, which comes first, has stored to so far
   */
  private elideLoads(block: Block, written: Set<unknown>): void {
    /** By slot, the loads since its last store, each with the number of its uses that are still to come. */
    const pending = new Map<unknown, Map<Instruction, number>>();
    for (const instruction of block.instructions) {
      for (const operand of instruction.kind === "phi" ? [] : instruction.operands) {
        if (operand.kind !== "load") continue;
        const loads = pending.get(operand.pointer);
        const left = loads?.get(operand);
        if (left === undefined) continue;
        loads!.set(operand, left - 1);
        if (left > 1) continue;
        this.elided.add(operand);
        this.scope.share(operand, this.registers.get(operand.pointer)!);
      }
      if (instruction.kind === "load" && written.has(instruction.pointer)) {
        if (!pending.has(instruction.pointer)) pending.set(instruction.pointer, new Map());
        pending.get(instruction.pointer)!.set(instruction, instruction.uses.length);
      } else if (instruction.kind === "store" && this.registers.has(instruction.pointer)) {
        pending.delete(instruction.pointer);
        if (block === this.scope.definition.entry) written.add(instruction.pointer);
      } else if (instruction.kind === "call" && !calledIntrinsic(instruction)) {
        // It may be a `setjmp`, which comes back after later stores.
        pending.clear();
      }
    }
  }

  private isPlain(slot: Alloca): boolean {
    const { allocatedType: type } = slot;
    if (slot.count || (type.kind !== "integer" && type.kind !== "float" && type.kind !== "pointer")) return false;
    const { machine } = this.scope;
    const isPlainUse = ({ user }: Use): boolean => {
      if (user.kind !== "load" && (user.kind !== "store" || user.value === slot)) return false;
      const alignment = user.align ?? machine.target.shapeOf(type).alignment;
      return (user.kind === "load" ? user : user.value).type === type && alignment <= alignmentOfSlot(machine, slot);
    };
    return slot.uses.every(isPlainUse);
  }
}
