import type { Block } from "../../../ir/functions.js";
import type { Instruction } from "../../../ir/instructions.js";
import { targetBlock, type Value } from "../../../ir/values.js";
import { defineBodyAnalysis } from "../../analysis.js";
import { unknown, type Fact } from "../domain/facts.js";
import type { Machine } from "./machine.js";

/** So many operands are passed faster than they are looked up. */
const fewOperands = 32;

const knownEntries = defineBodyAnalysis(() => new Map<Instruction, ReadonlyMap<Block | undefined, Value>>());

function entriesOf(phi: Instruction): ReadonlyMap<Block | undefined, Value> {
  const { operands, block } = phi;
  const known = knownEntries(block.body).get(phi);
  if (known) return known;
  const entries = new Map<Block | undefined, Value>();
  for (let at = operands.length - 1; at > 0; at -= 2) entries.set(targetBlock(operands[at]!), operands[at - 1]!);
  knownEntries(block.body).set(phi, entries);
  return entries;
}

function incomingValue(phi: Instruction, from: Block): Value | undefined {
  const { operands } = phi;
  if (operands.length > fewOperands) return entriesOf(phi).get(from);
  for (let at = 1; at < operands.length; at += 2) if (targetBlock(operands[at]!) === from) return operands[at - 1];
  return undefined;
}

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
