// A stack slot that is only loaded and stored as a whole, with its own type, can be a register. That is most of the slots
// of unoptimized code. Nothing can go wrong with one, except that it is read before it is written.
import type { Alloca, Instruction, Use } from "../../model/index.js";
import type { Step } from "../code.js";
import { unwrittenOrigin } from "../memory/memory.js";
import { MemoryObject } from "../memory/object.js";
import { noRoom } from "../memory/storage.js";
import { indeterminateOf } from "../operations/operation.js";
import { alignmentOfSlot } from "../prepare/memory.js";
import type { Scope } from "../prepare/scope.js";

/** What the register holds before the first store. */
const unwritten: readonly never[] = [];

export class RegisterSlots {
  private readonly registers = new Map<unknown, number>();

  constructor(private readonly scope: Scope) {
    for (const instruction of scope.definition.entry!.instructions) {
      if (instruction.kind === "alloca" && this.isPlain(instruction))
        this.registers.set(instruction, scope.addRegister(unwritten));
    }
  }

  handles(instruction: Instruction): boolean {
    return this.registers.has(
      instruction.kind === "load" || instruction.kind === "store" ? instruction.pointer : instruction,
    );
  }

  stepFor(instruction: Instruction): Step | undefined {
    if (instruction.kind !== "load" && instruction.kind !== "store") return undefined;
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
