import type { FunctionValue } from "../../ir/globals.js";
import type { CallSite, Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Value } from "../../ir/values.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { argumentAttribute } from "../calls/call-attributes.js";
import { knownCallee } from "../calls/known-callee.js";
import { certainActions, hasSummary } from "../calls/summaries.js";
import { isMeantToRun } from "../flow/execution.js";
import { isOptimized } from "../producer.js";
import { likelyLayout } from "../types/likely-layout.js";
import { isNull } from "../values/constant-shapes.js";
import { memoryAccesses, type Access } from "./accesses.js";
import { objectSize } from "./memory-objects.js";
import { tracerOf } from "./stack-slots.js";
import { addOffsets, definitionOf } from "./tracer.js";

function roomNeeded(module: Module, call: CallSite, position: number): number | undefined {
  const result = argumentAttribute(call, position, "sret")?.type;
  if (result) return likelyLayout(module).allocSize(result);
  return argumentAttribute(call, position, "dereferenceable")?.args[0]?.number;
}

/**
 * Only null, a constant or an object of known size can be found unfit for an access, so no other argument is worth a
 * summary. Neither is an object with all the room that the parameter says it needs.
 */
function mayBeUnfit(module: Module, call: CallSite, position: number, origin: Value): boolean {
  const object = definitionOf(origin);
  if (!object) return isNull(origin);
  if (object.kind === "variable" && object.isConstant) return true;
  const size = objectSize(module, origin);
  if (size === undefined) return false;
  const needed = roomNeeded(module, call, position);
  return needed === undefined || needed + (tracerOf(module).offsetFrom(origin, call.args[position]!) ?? 0) > size;
}

function addAccesses(module: Module, instruction: Instruction, callee: FunctionValue, accesses: Access[]): void {
  const tracer = tracerOf(module);
  const { args } = instruction.call!;
  for (let position = 0; position < args.length; position++) {
    const pointer = args[position]!;
    const origin = pointer.type.kind === "pointer" ? tracer.origin(pointer) : undefined;
    if (!origin || !mayBeUnfit(module, instruction.call!, position, origin)) continue;
    // Most calls in optimized code stand behind a condition, where no fault counts.
    if (isOptimized(module, instruction.block.body) && !isMeantToRun(module, instruction)) return;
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
