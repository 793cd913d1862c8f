import { hasFlag, type Instruction } from "../../ir/instructions.js";
import { findAttribute } from "../../ir/attributes.js";
import type { Parameter } from "../../ir/functions.js";
import type { GlobalVariable } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import type { Value } from "../../ir/values.js";
import { likelyLayout } from "../types/likely-layout.js";
import { libraryFunction } from "../calls/library-calls.js";
import { mayChangeWhenLinked } from "../values/linkage.js";
import { tracerOf } from "./stack-slots.js";
import { definitionOf } from "./tracer.js";

// Sizes and alignments of the objects that pointers come from, in bytes, where the module alone decides them.

/** A variable in a named section is often one of an array that the linker puts together. */
function standsAlone(variable: GlobalVariable): boolean {
  return variable.initializer !== undefined && !variable.damaged && !variable.section && !mayChangeWhenLinked(variable);
}

function product(
  module: Module,
  unit: number | undefined,
  factors: readonly (Value | undefined)[],
): number | undefined {
  let total = unit;
  for (const factor of factors) {
    const amount = factor && tracerOf(module).integer(factor);
    if (total === undefined || amount === undefined) return undefined;
    total *= Number(amount);
  }
  return total;
}

export function allocatedSize(
  module: Module,
  { opcode, statedType, operands, call, damaged }: Instruction,
): number | undefined {
  if (damaged) return undefined;
  if (opcode === "alloca") return product(module, likelyLayout(module).allocSize(statedType!.type), operands);
  const factors = call && libraryFunction(module, call)?.allocates?.map((position) => call.args[position]);
  return factors && product(module, 1, factors);
}

export function objectSize(module: Module, origin: Value): number | undefined {
  const object = definitionOf(origin);
  switch (object?.kind) {
    case "instruction":
      return allocatedSize(module, object);
    case "parameter": {
      const copied = findAttribute(object.attributes, "byval")?.type;
      return copied && likelyLayout(module).allocSize(copied);
    }
    case "variable":
      // An empty variable marks a place, such as the start of shared memory whose size is set at run time.
      return (standsAlone(object) && likelyLayout(module).allocSize(object.valueType)) || undefined;
    default:
      return undefined;
  }
}

/** Whether some of these bytes certainly lie outside the object. */
export function leavesObject(module: Module, origin: Value, offset: number, size: number | undefined): boolean {
  const room = size === undefined ? undefined : objectSize(module, origin);
  return room !== undefined && (offset < 0 || offset + size! > room);
}

/** Code generators give a variable of more than this many bytes this alignment, unless it states its own. */
const largeVariable = 16;

export function objectAlignment(module: Module, origin: Value): number | undefined {
  const object = definitionOf(origin);
  const layout = likelyLayout(module);
  if (object?.kind === "instruction" && object.opcode === "alloca" && !object.damaged) {
    return object.align?.bytes ?? layout.preferredAlignment(object.statedType!.type);
  }
  if (object?.kind !== "variable" || !standsAlone(object)) return undefined;
  if (object.align) return object.align.bytes;
  const preferred = layout.preferredAlignment(object.valueType);
  return preferred && layout.allocSize(object.valueType)! > largeVariable
    ? Math.max(preferred, largeVariable)
    : preferred;
}

/** The `alloca` or `byval` parameter behind an origin: memory that is gone when the function returns. */
export function stackObject(origin: Value | undefined): Instruction | Parameter | undefined {
  const object = origin && definitionOf(origin);
  if (object?.kind === "parameter") return findAttribute(object.attributes, "byval") ? object : undefined;
  return object?.kind === "instruction" && object.opcode === "alloca" && !object.damaged ? object : undefined;
}

/** Whether an `alloca` could stand in the entry block as it is. */
export function isStaticAlloca(alloca: Instruction): boolean {
  return alloca.operands.every(({ kind }) => kind === "integer") && !hasFlag(alloca, "inalloca");
}
