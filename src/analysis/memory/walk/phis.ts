import type { Block } from "../../../ir/functions.js";
import { incomingValue } from "../../flow/incoming-values.js";
import { unknown, type Fact } from "../domain/facts.js";
import type { Machine } from "./machine.js";

/** What the phis of a block get on an edge. */
export function phiValues(machine: Machine, from: Block, { instructions }: Block): readonly Fact[] {
  let count = 0;
  while (instructions[count]!.opcode === "phi") count++;
  const values = new Array<Fact>(count);
  for (let index = 0; index < count; index++) {
    const value = incomingValue(instructions[index]!, from);
    values[index] = value ? machine.factOf(value) : unknown;
  }
  machine.budget.spend(count / 8);
  return values;
}
