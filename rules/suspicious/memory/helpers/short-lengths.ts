import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import { isOptimized } from "../../../../src/analysis/producer.js";
import { memoryAccesses } from "../../../../src/analysis/memory/accesses.js";
import { objectSize } from "../../../../src/analysis/memory/memory-objects.js";
import { slotBehind, tracerOf } from "../../../../src/analysis/memory/stack-slots.js";
import { definitionOf } from "../../../../src/analysis/memory/tracer.js";
import { defineBodyInModuleAnalysis } from "../../../../src/analysis/body-in-module.js";
import type { CallInstruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Value } from "../../../../src/ir/values.js";
import { arrayCountedBy, type CountedArray } from "./counted-arrays.js";

/** For each object, the offsets at which something writes to it. */
const writtenOffsets = defineBodyInModuleAnalysis((module, body) => {
  const offsets = new Map<object | undefined, Set<number | undefined>>();
  for (const { writes, origin, offset } of memoryAccesses(module, body)) {
    const object = definitionOf(origin);
    if (writes) offsets.set(object, (offsets.get(object) ?? new Set()).add(offset));
  }
  return offsets;
});

/** The count can by chance be the size of what is meant, as when 16 bytes fill the first 4 of 16 words. */
function mayBeMeant(
  module: Module,
  { call, block }: CallInstruction,
  array: CountedArray,
  isDestination: boolean,
): boolean {
  const tracer = tracerOf(module);
  const { destination, source, length } = libraryFunction(module, call)!;
  const bytes = Number(tracer.integer(call.args[length!]!));
  const position = isDestination ? source : destination;
  const other = position === undefined ? undefined : call.args[position];
  const otherOrigin = other && tracer.origin(other);
  const otherSize = otherOrigin && objectSize(module, otherOrigin);
  if (otherSize !== undefined && otherSize < bytes * array.elementSize) return true;
  const goesOn = isDestination && writtenOffsets(module, block.body).get(definitionOf(array.origin))?.has(bytes);
  if (goesOn) return true;
  const isTwin =
    other && arrayCountedBy(module, other, call.args[length!]!, block.body)?.elementSize === array.elementSize;
  if (isTwin || bytes % array.elementSize > 0) return false;
  if (!isDestination || (bytes === array.elementSize && source !== undefined)) return true;
  // If nothing reads the rest of a slot, it does not matter that the rest stays unwritten.
  const slot = slotBehind(module, call.args[destination!]!);
  return slot?.escapes.length === 0 && slot.reads.every(({ end }) => end <= bytes);
}

/** The length of a call of `memcpy` or its kin, with its array, if it was meant to cover all elements and counts them. */
export function shortLength(
  module: Module,
  instruction: CallInstruction,
): (CountedArray & { readonly length: Value }) | undefined {
  const { call, block } = instruction;
  const { destination, source, length: position } = libraryFunction(module, call) ?? {};
  const length = position === undefined ? undefined : call.args[position];
  // The optimizer shortens these calls, to any length.
  if (!length || isOptimized(module, block.body)) return undefined;
  for (const side of [destination, source]) {
    const pointer = side === undefined ? undefined : call.args[side];
    const array = pointer && arrayCountedBy(module, pointer, length, block.body);
    if (array && !mayBeMeant(module, instruction, array, side === destination)) return { ...array, length };
  }
  return undefined;
}
