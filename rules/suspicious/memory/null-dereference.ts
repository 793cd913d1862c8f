import { sourceOf, type Fact } from "../../../src/analysis/memory/domain/facts.js";
import { knownNumber } from "../../../src/analysis/memory/domain/numbers.js";
import type { Access, Moment } from "../../../src/analysis/memory/events.js";
import { operationOf } from "../../../src/analysis/values/definitions.js";
import { defineRule, type Context } from "../../../src/engine/rule.js";
import { hasFlag, intrinsicName } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import type { Value } from "../../../src/ir/values.js";
import { touchesMemory } from "../helpers/bounds.js";
import { followsTestOf, isEvidence, onEvents, ownMoment, together } from "../helpers/evidence.js";
import { nullIsInvalid } from "../helpers/null-validity.js";
import { calledHere, comesFrom, sceneOfAccess, type Scene } from "../helpers/places.js";

/** An offset from null of this much or more is taken for a fixed address, such as a device's. */
const firstPage = 4096;

function isInvalid(module: Module, moment: Moment, pointer: Value, address: Fact): boolean {
  if (address.kind !== "null" && address.kind !== "undefined") return false;
  if (!isEvidence(module, moment) || followsTestOf(address, moment.conditions)) return false;
  if (address.kind !== "null") return true;
  // The loop of a callee may take no turn at all when its array is null.
  if (moment.conditions.length > ownMoment(moment).conditions.length) return false;
  if (!nullIsInvalid(moment.instruction.block.body.function, pointer.type)) return false;
  const offset = knownNumber(address.offset);
  if (offset !== undefined) return Math.abs(offset) < firstPage;
  const step = operationOf(pointer);
  return step !== undefined && hasFlag(step, "inbounds");
}

/** A volatile access of null, or a store just before `unreachable` or a trap, is meant to crash. */
function isDeliberate({ instruction, address, conversion }: Access): boolean {
  if (hasFlag(instruction, "volatile") && address.kind === "null") return true;
  // Most C libraries print "(null)" for it.
  if (conversion?.operand === "string") return true;
  const next = instruction.block.instructions[instruction.index + 1];
  if (instruction.opcode !== "store" || !next) return false;
  return next.opcode === "unreachable" || (next.call !== undefined && intrinsicName(next.call) === "llvm.trap");
}

function complain({ span, subject, related, cause }: Scene, address: Fact, { report }: Context): void {
  const source = sourceOf(address);
  const kind = address.kind === "null" ? "a null" : source?.kind === "undef" ? "an `undef`" : "a `poison`";
  report({
    span,
    message: `${subject} through ${kind} pointer`,
    related: [...comesFrom(source, span), ...related],
    notes: ["this is undefined behaviour, and the optimizer may delete the code that leads here"],
    cause,
  });
}

export const nullDereference = defineRule({
  id: "null-dereference",
  summary: "no null, `undef` or `poison` pointer is read, written or called through",
  level: "warn",
  revisits: true,
  body: together(
    onEvents("access", (access, context) => {
      const { pointer, address } = access;
      if (!isInvalid(context.module, access, pointer, address) || !touchesMemory(access) || isDeliberate(access))
        return;
      complain(sceneOfAccess(access), address, context);
    }),
    onEvents("call", (call, context) => {
      const { callee: span } = call.instruction.call;
      if (!isInvalid(context.module, call, span, call.callee)) return;
      complain(
        { span, subject: "this call goes", related: calledHere(call), cause: `${span.start}` },
        call.callee,
        context,
      );
    }),
  ),
});
