// Carries out a call by its callee's summary, much as if that were a row of the C library.
import type { CallInstruction } from "../../../ir/instructions.js";
import type { FunctionValue } from "../../../ir/globals.js";
import type { Fact } from "../domain/facts.js";
import { exactly, plus, times } from "../domain/numbers.js";
import { unknownCells } from "../domain/state.js";
import { noteAccess } from "../steps/accesses.js";
import { moved } from "../steps/addresses.js";
import { allocateOnHeap, release } from "../steps/allocation.js";
import { callUnknown } from "../steps/calls.js";
import type { Machine } from "../walk/machine.js";
import { isRelease, type Allocation, type ParameterUse, type Summary } from "./summary.js";

function noteUse(machine: Machine, instruction: CallInstruction, use: ParameterUse): void {
  const pointer = instruction.call.args[use.position]!;
  const given = machine.factOf(pointer);
  const address = moved(given, exactly(use.offset), machine.state.conditions);
  if (!address || (given.kind !== "pointer" && !use.isUnchecked)) return;
  noteAccess(machine, instruction, pointer, address, use.deed === "writes" ? "write" : "read", exactly(use.size), {});
}

function allocate(machine: Machine, instruction: CallInstruction, { position, scale, offset }: Allocation): Fact {
  const count = position === undefined ? undefined : machine.numberOf(instruction.call.args[position]!);
  const size = count ? plus(times(count, scale), offset) : exactly(offset);
  const result = allocateOnHeap(machine, instruction, size, () => unknownCells);
  machine.state.expose(result);
  return result;
}

/** A summary holds only what is certain, so the call may do anything else too. */
export function applySummary(
  machine: Machine,
  instruction: CallInstruction,
  callee: FunctionValue,
  { uses, allocation }: Summary,
): Fact {
  for (const use of uses) if (!isRelease(use)) noteUse(machine, instruction, use);
  const result = callUnknown(machine, instruction, callee);
  const released = new Map(uses.filter(isRelease).map(({ position, deed }) => [position, deed]));
  for (const [position, deed] of released)
    release(machine, instruction, instruction.call.args[position]!, deed === "frees" ? "free" : "resize");
  return allocation ? allocate(machine, instruction, allocation) : result;
}
