import { isCall, type Instruction } from "../../../ir/instructions.js";
import { isUnreachableMarker } from "../../flow/halting.js";
import { unknown, type Fact } from "../domain/facts.js";
import { load, store, update } from "../steps/accesses.js";
import { allocateSlot } from "../steps/allocation.js";
import { evaluate, unknownResult } from "../steps/operations.js";
import { call } from "./calling.js";
import type { Machine } from "./machine.js";

/** The result of an instruction; undefined if control does not get past it. */
export function step(machine: Machine, instruction: Instruction): Fact | undefined {
  if (isCall(instruction)) return call(machine, instruction);
  switch (instruction.opcode) {
    case "alloca":
      return allocateSlot(machine, instruction);
    case "load":
      return load(machine, instruction);
    case "store":
      if (isUnreachableMarker(instruction)) return undefined;
      store(machine, instruction);
      return unknown;
    case "atomicrmw":
    case "cmpxchg":
    case "va_arg":
      return update(machine, instruction);
    case "fence":
    case "catchpad":
    case "cleanuppad":
    case "phi": {
      const result = unknownResult(machine, instruction);
      machine.state.writeAnywhere();
      return result;
    }
    default:
      return evaluate(machine, instruction);
  }
}
