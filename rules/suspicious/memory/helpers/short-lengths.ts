import { defineBodyInModuleAnalysis } from "../../../../src/analysis/body-in-module.js";
import type { Fact, Quantity } from "../../../../src/analysis/memory/domain/facts.js";
import { knownNumber, rangeOf } from "../../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../../src/analysis/memory/domain/objects.js";
import type { Call, Moment } from "../../../../src/analysis/memory/events.js";
import { memoryOf } from "../../../../src/analysis/memory/memory.js";
import { isOptimized } from "../../../../src/analysis/producer.js";
import type { Body } from "../../../../src/ir/functions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Value } from "../../../../src/ir/values.js";
import { isOwn } from "../../helpers/evidence.js";
import { arrayCountedBy, type CountedArray } from "./counted-arrays.js";

interface Extent {
  /** The offsets at which something writes to the object. */
  readonly writtenAt: Set<number | undefined>;
  /** How far something reads it. */
  readUpTo: number;
}

const extentsOf = defineBodyInModuleAnalysis((module, body) => {
  const extents = new Map<MemoryObject, Extent>();
  for (const { address, size, writes, string } of memoryOf(module, body).eventsOf("access")) {
    if (address.kind !== "pointer") continue;
    const extent = extents.get(address.object) ?? { writtenAt: new Set(), readUpTo: 0 };
    extents.set(address.object, extent);
    if (writes) extent.writtenAt.add(knownNumber(address.offset));
    else
      extent.readUpTo = string ? Infinity : Math.max(extent.readUpTo, rangeOf(address.offset).max + rangeOf(size).max);
  }
  return extents;
});

/** The count can by chance be the size of what is meant, as when 16 bytes fill the first 4 of 16 words. */
function mayBeMeant(
  module: Module,
  body: Body,
  array: CountedArray,
  length: Quantity,
  other: Fact | undefined,
  isDestination: boolean,
): boolean {
  const { object, elementSize } = array;
  const bytes = knownNumber(length) ?? NaN;
  const otherSize = other?.kind === "pointer" ? knownNumber(other.object.size) : undefined;
  if (otherSize !== undefined && otherSize < bytes * elementSize) return true;
  const extent = extentsOf(module, body).get(object);
  if (isDestination && extent?.writtenAt.has(bytes)) return true;
  const isTwin = arrayCountedBy(module, body, other, length)?.elementSize === elementSize;
  if (isTwin || bytes % elementSize > 0) return false;
  if (!isDestination || (bytes === elementSize && other !== undefined)) return true;
  // If nothing reads the rest of a slot, it does not matter that the rest stays unwritten.
  return object.kind === "stack" && object.exposedAt === undefined && (extent?.readUpTo ?? 0) <= bytes;
}

export interface ShortLength extends CountedArray {
  readonly operand: Value;
  readonly length: Quantity;
}

/** The length of a call of `memcpy` or its kin, with its array, if it was meant to cover all elements and counts them. */
export function shortLength(module: Module, call: Call): ShortLength | undefined {
  const { library, args, activation, instruction } = call;
  if ((library?.writes !== "copy" && library?.writes !== "fill") || !isOwn(call)) return undefined;
  const { body } = activation;
  const position = library.length![0]!;
  const length = args[position]!;
  // The optimizer shortens these calls, to any length.
  if (length.kind !== "number" || isOptimized(module, body)) return undefined;
  const [destination, source] = [args[library.destination!], library.sources && args[library.sources[0]!]];
  for (const [side, other] of [
    [destination, source],
    [source, destination],
  ]) {
    const array = arrayCountedBy(module, body, side, length);
    if (!array || mayBeMeant(module, body, array, length, other, side === destination)) continue;
    return { ...array, operand: instruction.call.args[position]!, length };
  }
  return undefined;
}

const shortCopied = defineBodyInModuleAnalysis((module, body) => {
  const calls = memoryOf(module, body).eventsOf("call");
  return new Set(calls.map((call) => shortLength(module, call)?.object));
});

/** Whether the function of a moment has such a call for an object. */
export function hasShortCopy(module: Module, { activation }: Moment, object: MemoryObject): boolean {
  return shortCopied(module, activation.body).has(object);
}
