import { outcomeOf } from "../../../src/analysis/calls/returning.js";
import { controlFlow } from "../../../src/analysis/flow/control-flow.js";
import { localUses } from "../../../src/analysis/flow/uses.js";
import type { DeadEnd } from "../../../src/analysis/memory/events.js";
import { memoryOf } from "../../../src/analysis/memory/memory.js";
import { addressOnlyIntrinsic } from "../../../src/analysis/memory/steps/calls.js";
import { isEntry } from "../../../src/analysis/memory/walk/machine.js";
import { isOptimized } from "../../../src/analysis/producer.js";
import { defineRule } from "../../../src/engine/rule.js";
import { hasAttribute } from "../../../src/ir/attributes.js";
import { hasFlag, intrinsicName, namedCallee, opcodeSpan, type Instruction } from "../../../src/ir/instructions.js";
import type { Module } from "../../../src/ir/module.js";
import { quoteGlobal } from "../../../src/ir/wording.js";
import { padOpcodes } from "../../../src/llvm/opcodes.js";
import { isOwn, onEvents, ownMoment } from "../helpers/evidence.js";
import { calledHere } from "../helpers/places.js";

function previousOf({ block, index }: Instruction): Instruction | undefined {
  return block.instructions
    .slice(0, index)
    .findLast(({ call }) => !call || !addressOnlyIntrinsic.test(intrinsicName(call) ?? ""));
}

/** The instruction before it may be meant to end the program: a call that may not return, a store that crashes, or a pad. */
function followsStop(module: Module, { instruction, followsUnknownCall }: DeadEnd): boolean {
  const previous = previousOf(instruction);
  if (padOpcodes.some((pad) => pad === previous?.opcode)) return true;
  if (previous?.opcode === "store" && (previous.flags.length > 0 || previous.operands[1]!.kind !== "local")) {
    return previous.operands[1]!.kind !== "global" || followsUnknownCall;
  }
  return (
    followsUnknownCall &&
    !(previous?.call && !intrinsicName(previous.call) && outcomeOf(module, previous.call) === "returns")
  );
}

/** A value of the function's result type is worked out just before, and nothing uses it. */
function dropsResult(module: Module, unreachable: Instruction): boolean {
  const previous = previousOf(unreachable);
  const { body } = unreachable.block;
  if (previous?.type !== body.function.valueType.returnType || previous.type.kind === "void") return false;
  const isCallForEffect =
    previous.call && (!namedCallee(previous.call)?.bodySpan || outcomeOf(module, previous.call) !== "returns");
  return !isCallForEffect && !hasFlag(previous, "volatile") && !localUses(body).has(previous);
}

/** It is the one place where a function with some work to do can end, but for calls that stop the program. */
function isOnlyEnd(module: Module, { instruction, activation: { body } }: DeadEnd): boolean {
  const { block } = instruction;
  if (hasAttribute(body.function.attributes, "noreturn") || (block.index === 0 && !previousOf(instruction)))
    return false;
  const memory = memoryOf(module, body);
  if (!memory.isComplete || memory.eventsOf("unreachable").length > 1 || memory.eventsOf("return").length > 0)
    return false;
  const isDefault =
    instruction.index === 0 &&
    controlFlow(body).predecessors[block.index]!.some(({ terminator }) => terminator!.opcode === "switch");
  return !isDefault && !body.blocks.some(({ terminator }) => terminator!.opcode === "ret");
}

function reasonOf(module: Module, event: DeadEnd): string | undefined {
  const { instruction, activation, conditions } = event;
  const { body } = ownMoment(event).activation;
  const isLostReturn = isOwn(event) && dropsResult(module, instruction);
  if (!isLostReturn && followsStop(module, event)) return undefined;
  if (conditions.branches === 0 && isEntry(module, body)) return "every run of the program comes to this `unreachable`";
  if (isOwn(event) && !isOptimized(module, body) && isOnlyEnd(module, event))
    return `${quoteGlobal(activation.body.function)} has no \`ret\`, and ends in this \`unreachable\``;
  return isLostReturn ? "a result is worked out, and then control comes to this `unreachable`" : undefined;
}

export const reachedUnreachable = defineRule({
  id: "reached-unreachable",
  summary: "control does not come to an `unreachable`",
  level: "warn",
  body: onEvents("unreachable", (event, { module, report }) => {
    const message = reasonOf(module, event);
    if (!message) return;
    report({
      span: opcodeSpan(event.instruction),
      message,
      related: calledHere(event),
      notes: ["this is undefined behaviour: the program may crash, or run on into other code"],
      help: "write `ret` to return, or call `exit` or `llvm.trap` first to stop the program",
      cause: `${event.instruction.start}`,
    });
  }),
});
