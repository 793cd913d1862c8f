import { libraryFunction } from "../../../src/analysis/calls/library-calls.js";
import { isMeantToRun } from "../../../src/analysis/flow/execution.js";
import { releasesIn } from "../../../src/analysis/lifetime/releases.js";
import { stackObject } from "../../../src/analysis/memory/memory-objects.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { addOffsets, definitionOf } from "../../../src/analysis/memory/tracer.js";
import { defineRule } from "../../../src/engine/rule.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { definedHere, quoteName } from "../helpers/places.js";

interface Fault {
  readonly released: string;
  readonly help: string;
}

function faultOf(module: Module, origin: Value, offset: number | undefined): Fault | undefined {
  const object = definitionOf(origin);
  const help = "release only what came from the heap";
  const name = (): string => quoteName(origin, "an object");
  if (stackObject(origin)) return { released: `${name()}, which is on the stack`, help };
  if (object?.kind === "variable" || object?.kind === "function") {
    return { released: `${name()}, which is a ${object.kind === "variable" ? "global" : "function"}`, help };
  }
  if (!offset || object?.kind !== "instruction" || !object.call) return undefined;
  if (!libraryFunction(module, object.call)?.allocates) return undefined;
  return {
    released: `a pointer to offset ${offset} of ${name()}, not to its start`,
    help: "keep the pointer that the allocation returned, and release that",
  };
}

export const invalidFree = defineRule({
  id: "invalid-free",
  summary: "`free` and `realloc` get the start of an object on the heap",
  level: "warn",
  body(body, { module, report }) {
    const tracer = tracerOf(module);
    for (const { user, operand, offset, inCallee } of releasesIn(module, body)) {
      const pointer = user.operands[operand]!;
      const origin = tracer.origin(pointer);
      const fault = origin && faultOf(module, origin, addOffsets(tracer.offsetFrom(origin, pointer), offset));
      if (!fault || !isMeantToRun(module, user)) continue;
      report({
        span: pointer,
        message: `this call releases ${fault.released}`,
        related: [
          ...definedHere(origin, "the object is made here"),
          ...(inCallee ? [{ span: inCallee, message: "it is always released here" }] : []),
        ],
        help: fault.help,
      });
    }
  },
});
