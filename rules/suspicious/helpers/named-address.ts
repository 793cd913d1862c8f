import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { definitionOf } from "../../../src/analysis/memory/tracer.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";

/** A pointer as a name and a constant offset from it. Undefined for null and the like, which point to no object. */
export function namedAddress(module: Module, pointer: Value): { base: object; offset: number } | undefined {
  if (pointer.type.kind !== "pointer") return undefined;
  const { base, offset } = tracerOf(module).address(pointer);
  const definition = definitionOf(base);
  return definition && { base: definition, offset };
}
