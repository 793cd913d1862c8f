// Passes over code in which no fault would count, as if it were a call of unknown code that is given its operands.
import type { Block } from "../../../ir/functions.js";
import { intrinsicName, isCall, type CallInstruction, type Instruction } from "../../../ir/instructions.js";
import type { Value } from "../../../ir/values.js";
import { isUnreachableMarker, neverReturns } from "../../flow/halting.js";
import { tick } from "../domain/clock.js";
import { addressOnlyIntrinsic } from "../steps/calls.js";
import type { Machine } from "../walk/machine.js";

function exposeOperands(machine: Machine, { operands }: Instruction): void {
  for (let at = 0; at < operands.length; at++) {
    const operand = operands[at]!;
    if (operand.kind === "local") machine.state.expose(machine.factOf(operand));
  }
}

function isNumber({ type }: Value): boolean {
  return type.kind === "integer" || type.kind === "float";
}

function skimCall(machine: Machine, instruction: CallInstruction): void {
  const { state, events, frame } = machine;
  const intrinsic = intrinsicName(instruction.call);
  if (intrinsic !== undefined && addressOnlyIntrinsic.test(intrinsic)) return;
  exposeOperands(machine, instruction);
  const isArithmetic =
    intrinsic !== undefined && instruction.type.kind !== "void" && instruction.call.args.every(isNumber);
  if (isArithmetic) return;
  state.writeAnywhere();
  state.followsUnknownCall = true;
  machine.unknownCalls++;
  if (intrinsic === undefined)
    events.push({ kind: "skimmed-call", instruction, activation: frame, conditions: state.conditions });
}

/** Leaves the results unknown. Gives the instruction that control does not get past, if there is one. */
export function skimBlock(machine: Machine, { instructions }: Block): Instruction | undefined {
  const { state, module } = machine;
  machine.budget.spendOn(instructions.length);
  state.lastChoice = tick();
  for (let at = 0; at < instructions.length; at++) {
    const instruction = instructions[at]!;
    if (isCall(instruction)) {
      skimCall(machine, instruction);
      if (neverReturns(module, instruction.call)) return instruction;
      continue;
    }
    switch (instruction.opcode) {
      case "phi":
      case "br":
      case "icmp":
        break;
      case "load":
        exposeOperands(machine, instruction);
        if (instruction.flags.length > 0) state.writeAnywhere();
        break;
      case "store":
      case "atomicrmw":
      case "cmpxchg":
      case "va_arg":
      case "fence":
      case "catchpad":
      case "cleanuppad":
        if (isUnreachableMarker(instruction)) return instruction;
        exposeOperands(machine, instruction);
        state.writeAnywhere();
        break;
      default:
        exposeOperands(machine, instruction);
    }
  }
  return undefined;
}
