import type { FunctionValue } from "../../ir/globals.js";
import type { CallSite, Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import type { Value } from "../../ir/values.js";
import { defineBodyInModuleAnalysis } from "../body-in-module.js";
import { argumentAttribute } from "../calls/call-attributes.js";
import { knownCallee } from "../calls/known-callee.js";
import { certainActions, hasSummary, type Action } from "../calls/summaries.js";
import { isMeantToRun } from "../flow/execution.js";
import { isOptimized } from "../producer.js";
import { likelyLayout } from "../types/likely-layout.js";
import { isNull } from "../values/constant-shapes.js";
import { memoryAccesses, type Access } from "./accesses.js";
import { leavesObject, objectSize } from "./memory-objects.js";
import { tracerOf } from "./stack-slots.js";
import { addOffsets, definitionOf } from "./tracer.js";

function isConstantVariable(origin: Value): boolean {
  const object = definitionOf(origin);
  return object?.kind === "variable" && object.isConstant;
}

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
  if (isNull(origin) || isConstantVariable(origin)) return true;
  const size = objectSize(module, origin);
  if (size === undefined) return false;
  const needed = roomNeeded(module, call, position);
  return needed === undefined || needed + (tracerOf(module).offsetFrom(origin, call.args[position]!) ?? 0) > size;
}

function isUnfit(module: Module, origin: Value, start: number | undefined, action: Action): boolean {
  if (action.kind === "free") return false;
  if (isNull(origin)) return action.needsObject;
  if (action.kind === "write" && isConstantVariable(origin)) return true;
  const offset = addOffsets(start, action.offset);
  return offset !== undefined && leavesObject(module, origin, offset, action.size);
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
    const action = certainActions(module, callee, position).find((it) => isUnfit(module, origin, start, it));
    if (!action) continue;
    accesses.push({
      operand: position + 1,
      reads: action.kind === "read",
      writes: action.kind === "write",
      instruction,
      pointer,
      origin,
      offset: addOffsets(start, action.offset),
      size: action.size,
      inCallee: { callee, span: action.span },
    });
  }
}

/** `memoryAccesses`, and for each unfit argument the first access that its callee always makes through it. */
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
