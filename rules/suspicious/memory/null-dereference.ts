import { accessesWithCallees } from "../../../src/analysis/memory/callee-accesses.js";
import type { Access } from "../../../src/analysis/memory/accesses.js";
import { isMeantToRun, isUnreachableMarker } from "../../../src/analysis/flow/execution.js";
import { mayTouchNothing } from "../../../src/analysis/memory/effects.js";
import { isUnusualCall } from "../../../src/analysis/screens.js";
import { tracerOf } from "../../../src/analysis/memory/stack-slots.js";
import { isUndefined, operationOf } from "../../../src/analysis/memory/tracer.js";
import { isNull } from "../../../src/analysis/values/constant-shapes.js";
import { defineRule, when, type Context } from "../../../src/engine/rule.js";
import { hasFlag, intrinsicName, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { nullIsInvalid } from "../helpers/null-validity.js";
import { accessedInCallee, comesFrom, describeAccess } from "../helpers/places.js";

/** An offset from null of this much or more is taken for a fixed address, such as a device's. */
const firstPage = 4096;

function isInvalid(instruction: Instruction, pointer: Value, origin: Value): boolean {
  if (isUndefined(origin)) return true;
  return isNull(origin) && [pointer, origin].every(({ type }) => nullIsInvalid(instruction.block.body.function, type));
}

/** A volatile access of null, or a store just before `unreachable` or a trap, is meant to crash. */
function isDeliberate(instruction: Instruction, origin: Value): boolean {
  if (isUnreachableMarker(instruction) || (hasFlag(instruction, "volatile") && isNull(origin))) return true;
  const next = instruction.block.instructions[instruction.index + 1];
  if (instruction.opcode !== "store" || !next) return false;
  return next.opcode === "unreachable" || (next.call !== undefined && intrinsicName(next.call) === "llvm.trap");
}

function touchesNothingValid(
  module: Module,
  { instruction, pointer, origin, offset, size, inCallee }: Access,
): boolean {
  if (!isInvalid(instruction, pointer, origin) || isDeliberate(instruction, origin)) return false;
  if (mayTouchNothing(module, instruction, size) || (inCallee && !nullIsInvalid(inCallee.callee, pointer.type)))
    return false;
  if (isUndefined(origin)) return true;
  if (offset !== undefined) return Math.abs(offset) < firstPage;
  const step = operationOf(pointer);
  return step !== undefined && hasFlag(step, "inbounds");
}

function complain(subject: string, pointer: Value, origin: Value, { report }: Context, access?: Access): void {
  report({
    span: pointer,
    message: `${subject} through ${isNull(origin) ? "a null" : origin.kind === "undef" ? "an `undef`" : "a `poison`"} pointer`,
    related: [...comesFrom(origin, pointer), ...(access ? accessedInCallee(access) : [])],
    notes: ["this is undefined behaviour, and the optimizer may delete the code that leads here"],
  });
}

export const nullDereference = defineRule({
  id: "null-dereference",
  summary: "no null, `undef` or `poison` pointer is read, written or called through",
  level: "warn",
  body(body, context) {
    const { module } = context;
    for (const access of accessesWithCallees(module, body)) {
      if (!touchesNothingValid(module, access) || !isMeantToRun(module, access.instruction)) continue;
      complain(describeAccess(access), access.pointer, access.origin, context, access);
    }
  },
  call: when(isUnusualCall, (instruction, context) => {
    const { callee } = instruction.call;
    if (callee.kind === "global") return;
    const origin = tracerOf(context.module).value(callee);
    if (isInvalid(instruction, callee, origin) && isMeantToRun(context.module, instruction)) {
      complain("this call goes", callee, origin, context);
    }
  }),
});
