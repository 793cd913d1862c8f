import type { FunctionValue } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import type { Value } from "../../ir/values.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { knownCallee } from "../calls/known-callee.js";
import { certainActions, hasSummary } from "../calls/summaries.js";
import type { Instruction } from "../../ir/instructions.js";
import { isNull } from "../values/constant-shapes.js";
import { memoryAccesses, type Access } from "./accesses.js";
import { objectSize } from "./memory-objects.js";
import { tracerOf } from "./stack-slots.js";
import { addOffsets, definitionOf } from "./tracer.js";

/** Only these can be found unfit for an access, so no other argument is worth a summary. */
function isNullConstantOrSized(module: Module, origin: Value): boolean {
  const object = definitionOf(origin);
  if (!object) return isNull(origin);
  return (object.kind === "variable" && object.isConstant) || objectSize(module, origin) !== undefined;
}

function addAccesses(module: Module, instruction: Instruction, callee: FunctionValue, accesses: Access[]): void {
  const tracer = tracerOf(module);
  const { args } = instruction.call!;
  for (let position = 0; position < args.length; position++) {
    const pointer = args[position]!;
    const origin = pointer.type.kind === "pointer" ? tracer.origin(pointer) : undefined;
    if (!origin || !isNullConstantOrSized(module, origin)) continue;
    const start = tracer.offsetFrom(origin, pointer);
    for (const { kind, offset, size, span, needsObject } of certainActions(module, callee, position)) {
      if (kind === "free" || (!needsObject && isNull(origin))) continue;
      accesses.push({
        operand: position + 1,
        reads: kind === "read",
        writes: kind === "write",
        instruction,
        pointer,
        origin,
        offset: addOffsets(start, offset),
        size,
        inCallee: { callee, span },
      });
    }
  }
}

/** `memoryAccesses`, and those that the module's own functions always make through the arguments that they get here. */
export const accessesWithCallees = defineBodyInModuleAnalysis((module, body): readonly Access[] => {
  const inCallees: Access[] = [];
  for (const block of body.blocks) {
    for (const instruction of block.instructions) {
      const callee = instruction.call && !instruction.damaged ? knownCallee(module, instruction.call) : undefined;
      if (callee && hasSummary(module, callee)) addAccesses(module, instruction, callee, inCallees);
    }
  }
  const own = memoryAccesses(module, body);
  return inCallees.length === 0 ? own : own.concat(inCallees);
});
