// Accesses that do not fit their object, although no single run is known that leaves it.
import { narrowedRange } from "../../../../src/analysis/memory/domain/conditions.js";
import { knownNumber } from "../../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../../src/analysis/memory/domain/objects.js";
import type { Access } from "../../../../src/analysis/memory/events.js";
import { factOf } from "../../../../src/analysis/memory/memory.js";
import { likelyLayout } from "../../../../src/analysis/types/likely-layout.js";
import { operationOf } from "../../../../src/analysis/values/definitions.js";
import type { Module } from "../../../../src/ir/module.js";
import { leavesObject } from "../../helpers/bounds.js";
import { loadBehind, storesToVariable } from "../../helpers/stores-to-places.js";

/** Whether the C library is told that a buffer is larger than it is. */
export function exceedsLimit(access: Access): boolean {
  const { limit } = access;
  // The largest number of all stands for no limit.
  return limit !== undefined && (knownNumber(limit) ?? 0) >= 0 && leavesObject({ ...access, size: limit });
}

/** Whether a loop fills an allocation element by element, with no bound in sight, although that has room for only one, or for a pointer. */
export function fillsSingleElement(module: Module, { address, size, writes, conditions, type }: Access): boolean {
  if (!writes || !type || address.kind !== "pointer" || address.object.kind !== "heap") return false;
  const { variable, scale } = address.offset;
  const room = knownNumber(address.object.size);
  if (!variable || room === undefined || scale < size.offset) return false;
  const isSizeOfPointer = room * 8 === likelyLayout(module).pointerBits(0) && room < 4 * scale;
  if (room > scale && !isSizeOfPointer) return false;
  const { min, max } = narrowedRange(variable, conditions);
  const isCounter = conditions.narrowing?.variable === variable && conditions.branches === conditions.earlier!.branches;
  return isCounter && min * scale + address.offset.offset >= 0 && max > 2 ** 15;
}

/** The largest of the objects that a global is ever set to point to, if an access through it leaves even that. */
export function outgrownAllocation(module: Module, { address, size, conditions }: Access): MemoryObject | undefined {
  const load = conditions.branches === 0 ? loadBehind(address) : undefined;
  const start = address.kind === "pointer" ? knownNumber(address.offset) : undefined;
  const stores = load && start !== undefined && !size.variable ? storesToVariable(module, load) : undefined;
  let largest: MemoryObject | undefined;
  for (const store of stores ?? []) {
    const value = store.operands[0]!;
    if (value.kind === "null") continue;
    const opcode = operationOf(value)?.opcode;
    const fact = opcode === "call" || opcode === "bitcast" ? factOf(module, store, value) : undefined;
    if (fact?.kind !== "pointer" || fact.object.kind !== "heap" || knownNumber(fact.offset) !== 0) return undefined;
    const room = knownNumber(fact.object.size);
    if (room === undefined || start! + size.offset <= room) return undefined;
    if (!largest || room > largest.size!.offset) largest = fact.object;
  }
  return largest;
}
