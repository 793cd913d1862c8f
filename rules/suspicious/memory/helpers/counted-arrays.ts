// Recognises a number as the count of elements with which an array was made.
import { defineBodyInModuleAnalysis } from "../../../../src/analysis/body-in-module.js";
import { libraryFunction } from "../../../../src/analysis/calls/library-calls.js";
import { objectSize } from "../../../../src/analysis/memory/memory-objects.js";
import { tracerOf } from "../../../../src/analysis/memory/stack-slots.js";
import { definitionOf, operationOf } from "../../../../src/analysis/memory/tracer.js";
import { likelyLayout } from "../../../../src/analysis/types/likely-layout.js";
import type { Body } from "../../../../src/ir/functions.js";
import type { Instruction } from "../../../../src/ir/instructions.js";
import type { Module } from "../../../../src/ir/module.js";
import type { Type } from "../../../../src/ir/types.js";
import type { Value } from "../../../../src/ir/values.js";

export interface CountedArray {
  readonly origin: Value;
  /** In bytes, and more than one. */
  readonly elementSize: number;
}

const maxDimensions = 8;

function withoutExtension(module: Module, written: Value): Value {
  const value = tracerOf(module).value(written);
  const operation = operationOf(value);
  const isExtension = operation?.opcode === "zext" || operation?.opcode === "sext";
  return isExtension ? tracerOf(module).value(operation.operands[0]!) : value;
}

function isSameNumber(module: Module, one: Value, other: Value): boolean {
  const known = tracerOf(module).integer(one);
  if (known !== undefined) return known === tracerOf(module).integer(other);
  const definition = definitionOf(withoutExtension(module, one));
  return definition !== undefined && definition === definitionOf(withoutExtension(module, other));
}

/** The size of the rows, or of the elements, of which an array type has this many. */
function elementSizeIn(module: Module, array: Type, elements: number): number | undefined {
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
  const strides = new Map<object | undefined, Set<number | undefined>>();
  for (const { instructions } of body.blocks) {
    for (const { opcode, operands, statedType, damaged } of instructions) {
      if (opcode !== "getelementptr" || damaged) continue;
      const { type } = statedType!;
      const element = operands.length === 2 ? type : type.kind === "array" ? type.element : undefined;
      const object = element && definitionOf(tracerOf(module).value(operands[0]!));
      if (object) strides.set(object, (strides.get(object) ?? new Set()).add(likelyLayout(module).allocSize(element)));
    }
  }
  return strides;
});

/** What the size of an allocation is a multiple of, as in `malloc(n * 4)` and `calloc(n, 4)`. */
function otherFactor(module: Module, sizes: readonly Value[], length: Value): number | undefined {
  const product = sizes.length === 1 ? operationOf(withoutExtension(module, sizes[0]!)) : undefined;
  const isShift = product?.opcode === "shl";
  const factors = isShift || product?.opcode === "mul" ? product.operands : sizes;
  const position = factors.findIndex((factor) => isSameNumber(module, factor, length));
  const other = factors.length === 2 && position >= 0 ? tracerOf(module).integer(factors[1 - position]!) : undefined;
  return other === undefined ? undefined : isShift ? 2 ** Number(other) : Number(other);
}

function heapElementSize(module: Module, origin: Value, { call }: Instruction, length: Value): number | undefined {
  const sizes = libraryFunction(module, call!)?.allocates?.flatMap((position) => call!.args[position] ?? []);
  if (!sizes) return undefined;
  const [total, elements] = [objectSize(module, origin), tracerOf(module).integer(length)];
  return total !== undefined && elements ? total / Number(elements) : otherFactor(module, sizes, length);
}

function elementSizeOf(module: Module, origin: Value, length: Value, body: Body): number | undefined {
  const object = definitionOf(origin);
  const elements = Number(tracerOf(module).integer(length));
  if (object?.kind === "variable") return elementSizeIn(module, object.valueType, elements);
  if (object?.kind !== "instruction" || object.damaged) return undefined;
  if (object.call) {
    // Memory on the heap has no type, and `malloc(2 * n)` may be bytes with room to grow.
    const size = heapElementSize(module, origin, object, length);
    const strides = size !== undefined && size > 1 ? stridesOf(module, body).get(object) : undefined;
    return strides?.has(size) ? size : undefined;
  }
  if (object.opcode !== "alloca") return undefined;
  const [{ type }, amount] = [object.statedType!, object.operands[0]];
  if (!amount || tracerOf(module).integer(amount) === 1n) return elementSizeIn(module, type, elements);
  return isSameNumber(module, amount, length) ? likelyLayout(module).allocSize(type) : undefined;
}

/** The array that starts at a pointer, if it has `length` elements of more than a byte each. */
export function arrayCountedBy(module: Module, pointer: Value, length: Value, body: Body): CountedArray | undefined {
  const { base: origin, offset } = tracerOf(module).address(pointer);
  const elementSize = offset === 0 ? elementSizeOf(module, origin, length, body) : undefined;
  const isMany = (tracerOf(module).integer(length) ?? 2n) > 1n;
  return elementSize !== undefined && elementSize > 1 && isMany ? { origin, elementSize } : undefined;
}
