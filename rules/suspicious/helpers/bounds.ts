import { defineBodyInModuleAnalysis } from "../../../src/analysis/body-in-module.js";
import { narrowedRange } from "../../../src/analysis/memory/domain/conditions.js";
import { rangeOf, sum } from "../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../src/analysis/memory/domain/objects.js";
import type { Access } from "../../../src/analysis/memory/events.js";
import { memoryOf } from "../../../src/analysis/memory/memory.js";
import { accessedPointer } from "../../../src/analysis/memory/steps/accesses.js";
import type { Instruction } from "../../../src/ir/instructions.js";
import { definingInstruction } from "../../../src/ir/values.js";
import { isEvidence } from "./evidence.js";

/** Whether an access is known to touch at least one byte. */
export function touchesMemory({ size, conditions }: Access): boolean {
  return size.variable ? rangeOf(size, conditions).min > 0 : size.offset !== 0;
}

/** Whether some of the bytes of an access lie outside its object. */
export function leavesObject(access: Access): boolean {
  const { address, size, conditions } = access;
  const room = address.kind === "pointer" ? address.object.size : undefined;
  if (address.kind !== "pointer" || !room) return false;
  const { offset } = address;
  if (!offset.variable && !size.variable && !room.variable) {
    return size.offset !== 0 && (offset.offset < 0 || size.offset < 0 || offset.offset + size.offset > room.offset);
  }
  const end = sum(offset, size, conditions);
  // Where the access and the object grow with the same number, the one that grows faster decides, unless the number is small.
  if (room.variable && end.variable === room.variable) {
    if (end.scale === room.scale) return end.offset > room.offset;
    const { max } = narrowedRange(room.variable, conditions);
    return end.scale > room.scale && room.scale > 0 && (end.scale - room.scale) * max > room.offset - end.offset;
  }
  return (
    touchesMemory(access) && (rangeOf(offset, conditions).max < 0 || rangeOf(end, conditions).min > rangeOf(room).max)
  );
}

/** The instructions of a body that `out-of-bounds` reports, and those that work out their pointers. */
export const overruns = defineBodyInModuleAnalysis((module, body): ReadonlySet<Instruction | undefined> => {
  const faults = memoryOf(module, body)
    .eventsOf("access")
    .filter((access) => leavesObject(access) && isEvidence(module, access));
  return new Set(faults.flatMap(({ instruction, pointer }) => [instruction, definingInstruction(pointer)]));
});

/** The objects that some access of a body leaves. */
export const overrunObjects = defineBodyInModuleAnalysis((module, body): ReadonlySet<MemoryObject | undefined> => {
  const faults = memoryOf(module, body).eventsOf("access").filter(leavesObject);
  return new Set(faults.map(({ address }) => accessedPointer(address)?.object));
});
