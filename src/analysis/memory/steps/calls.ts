// Calls that the analysis does not follow into a body.
import type { FunctionValue } from "../../../ir/globals.js";
import { intrinsicName, type CallInstruction } from "../../../ir/instructions.js";
import { callAttribute } from "../../calls/call-attributes.js";
import { returnsTwice } from "../../calls/returning-twice.js";
import { tick } from "../domain/clock.js";
import { withCondition } from "../domain/conditions.js";
import type { Fact } from "../domain/facts.js";
import { knownNumber, product, signedRange, someNumber } from "../domain/numbers.js";
import { anyValue, pointerTo } from "../domain/objects.js";
import { unknownCells } from "../domain/state.js";
import type { Machine } from "../walk/machine.js";
import { allocateOnHeap, markLifetime, restoreStack } from "./allocation.js";
import { testedValue } from "./comparing.js";

/** The function whose address a value is. */
export function functionBehind(fact: Fact): FunctionValue | undefined {
  const definition = fact.kind === "pointer" && knownNumber(fact.offset) === 0 ? fact.object.definition : undefined;
  return definition?.kind === "function" && !definition.damaged ? definition : undefined;
}

/** The functions that a value may be, if all of them are known. */
export function functionsBehind(fact: Fact): readonly FunctionValue[] {
  const options = fact.kind === "choice" ? fact.options.filter(({ kind }) => kind !== "null") : [fact];
  const functions = options.flatMap((it) => (it.kind === "pointer" && it.object.entries) || it).map(functionBehind);
  return functions.every((it) => it !== undefined) ? [...new Set(functions)] : [];
}

/** Intrinsics that take an address and never look behind it. */
export const addressOnlyIntrinsic =
  /^llvm\.(lifetime|invariant|dbg|objectsize|prefetch|fake\.use|is\.constant|assume|experimental\.noalias)\b/;
/** Intrinsics whose result is their first argument. */
const identityIntrinsic = /^llvm\.(expect|threadlocal\.address|launder|strip|ssa\.copy)\b/;

/** A call of an intrinsic that takes only numbers. */
function passNumbers(machine: Machine, { call, type }: CallInstruction): void {
  const { state } = machine;
  // An integer may be an address, as in a checked addition.
  for (const argument of call.args) if (argument.kind === "local") state.expose(machine.factOf(argument));
  if (type.kind !== "void") return;
  // One without a result may be a target's way to stop, to throw, or to wait for other threads.
  state.followsUnknownCall = true;
  state.writeAnywhere();
}

/** The result of an intrinsic that is known not to write through its arguments, or undefined. */
export function callIntrinsic(machine: Machine, instruction: CallInstruction): Fact | undefined {
  const name = intrinsicName(instruction.call);
  if (name === undefined) return undefined;
  const { args } = instruction.call;
  if (name.startsWith("llvm.lifetime.")) markLifetime(machine, instruction, name.startsWith("llvm.lifetime.start"));
  else if (name.startsWith("llvm.stackrestore")) restoreStack(machine, instruction);
  else if (identityIntrinsic.test(name) && args[0]?.type === instruction.type) return machine.factOf(args[0]);
  else if (
    name.startsWith("llvm.coro.") ||
    (args.some(({ type }) => type.kind !== "integer" && type.kind !== "float") && !addressOnlyIntrinsic.test(name))
  )
    return undefined;
  else if (!addressOnlyIntrinsic.test(name)) passNumbers(machine, instruction);
  return anyValue(instruction.type, instruction);
}

/** A result with `allocsize` is a new object, of which nothing else is known. */
function allocatedBy(machine: Machine, instruction: CallInstruction): Fact | undefined {
  const factors = callAttribute(instruction.call, "allocsize")?.args.map(({ number }) => instruction.call.args[number]);
  if (!factors?.length || !factors.every((factor) => factor?.type.kind === "integer")) return undefined;
  const size = factors.map((factor) => machine.numberOf(factor!)).reduce(product);
  const result = allocateOnHeap(machine, instruction, size, () => unknownCells);
  machine.state.expose(result);
  return result;
}

export function exposeFrame({ state, frame: { slots, args, results }, budget }: Machine): void {
  budget.spendOn(results.length);
  for (const slot of slots) state.expose(pointerTo(slot));
  for (const facts of [args, results]) {
    for (let at = 0; at < facts.length; at++) if (facts[at]) state.expose(facts[at]!);
  }
}

/** Code that may do anything with its arguments and with all that is exposed, and may not return. */
export function callUnknown(machine: Machine, instruction: CallInstruction, callee: FunctionValue | undefined): Fact {
  const { state, frame } = machine;
  const { operands, call, type } = instruction;
  for (let operand = 1; operand < operands.length; operand++) {
    const pointer = operands[operand]!;
    if (pointer.kind !== "local") continue;
    const address = machine.factOf(pointer);
    const ending =
      address.kind === "pointer" && operand <= call.args.length ? state.endingOf(address.object) : undefined;
    if (ending)
      machine.events.push({
        kind: "handover",
        pointer,
        address,
        ending,
        position: operand - 1,
        ...machine.moment(instruction),
      });
    state.expose(address);
  }
  if (returnsTwice(instruction, callee)) exposeFrame(machine);
  const tested = testedValue(machine, call.args);
  // A callee may check a pointer that its own caller gave it, and stop if that is null.
  if (tested?.kind === "null" && frame.caller)
    state.conditions = withCondition(state.conditions, false, undefined, tested);
  state.writeAnywhere();
  state.lastChoice = tick();
  state.followsUnknownCall = true;
  machine.unknownCalls++;
  if (type.kind === "integer") {
    const result = someNumber(signedRange(type.bits), tested);
    const subject = call.args[0]?.kind === "local" ? machine.factOf(call.args[0]) : undefined;
    // It may be the count of references of what the callee was asked about.
    if (subject?.kind === "pointer" && subject.object.kind !== "stack") result.variable!.home = subject.object;
    return result;
  }
  return (type.kind === "pointer" && allocatedBy(machine, instruction)) || anyValue(type, instruction);
}
