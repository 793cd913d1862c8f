// Recognises a number as the count of elements with which an array was made.
import { defineBodyInModuleAnalysis } from "../../../../src/analysis/body-in-module.js";
import type { Fact, Quantity } from "../../../../src/analysis/memory/domain/facts.js";
import { knownNumber } from "../../../../src/analysis/memory/domain/numbers.js";
import type { MemoryObject } from "../../../../src/analysis/memory/domain/objects.js";
import { memoryOf } from "../../../../src/analysis/memory/memory.js";
import { likelyLayout } from "../../../../src/analysis/types/likely-layout.js";
import type { Body } from "../../../../src/ir/functions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Type } from "../../../../src/ir/types.js";

const maxDimensions = 8;

/** The size of the rows, or of the elements, of which an array type has this many. */
function elementSizeIn(module: Module, array: Type, elements: number | undefined): number | undefined {
  for (let type = array, total = 1, depth = 0; type.kind === "array" && depth < maxDimensions; depth++) {
    total *= type.length;
    type = type.element;
    if (total !== elements) continue;
    // Rows of bytes are text, of which any part may be meant.
    const isText = type.kind === "array" && likelyLayout(module).allocSize(type.element) === 1;
    return isText ? undefined : likelyLayout(module).allocSize(type);
  }
  return undefined;
}

/** For each object, the sizes of the steps in which a body indexes it. */
const stridesOf = defineBodyInModuleAnalysis((module, body) => {
  const strides = new Map<MemoryObject, Set<number | undefined>>();
  for (const { instructions } of body.blocks) {
    for (const { opcode, operands, statedType } of instructions) {
      if (opcode !== "getelementptr") continue;
      const { type } = statedType!;
      const element = operands.length === 2 ? type : type.kind === "array" ? type.element : undefined;
      const base = memoryOf(module, body).factOf(operands[0]!);
      if (!element || base.kind !== "pointer") continue;
      strides.set(base.object, (strides.get(base.object) ?? new Set()).add(likelyLayout(module).allocSize(element)));
    }
  }
  return strides;
});

/** How many times larger one number is than another. */
function ratioOf(size: Quantity, length: Quantity): number | undefined {
  if (size.variable !== length.variable) return undefined;
  const ratio = size.variable ? size.scale / length.scale : size.offset / length.offset;
  return size.offset === length.offset * ratio ? ratio : undefined;
}

function elementSizeOf(module: Module, body: Body, object: MemoryObject, length: Quantity): number | undefined {
  if (object.type) return elementSizeIn(module, object.type, knownNumber(length));
  const ratio = object.size && ratioOf(object.size, length);
  if (ratio === undefined || ratio <= 1 || object.definition?.kind !== "instruction") return undefined;
  // Memory on the heap has no type, and `malloc(2 * n)` may be bytes with room to grow.
  if (object.kind === "heap") return stridesOf(module, body).get(object)?.has(ratio) ? ratio : undefined;
  return ratio === likelyLayout(module).allocSize(object.definition.statedType!.type) ? ratio : undefined;
}

export interface CountedArray {
  readonly object: MemoryObject;
  /** In bytes, and more than one. */
  readonly elementSize: number;
}

/** The array that starts at an address, if it has `length` elements of more than a byte each. */
export function arrayCountedBy(
  module: Module,
  body: Body,
  address: Fact | undefined,
  length: Quantity,
): CountedArray | undefined {
  if (address?.kind !== "pointer" || knownNumber(address.offset) !== 0 || (knownNumber(length) ?? 2) <= 1)
    return undefined;
  const elementSize = elementSizeOf(module, body, address.object, length);
  return elementSize !== undefined && elementSize > 1 ? { object: address.object, elementSize } : undefined;
}
