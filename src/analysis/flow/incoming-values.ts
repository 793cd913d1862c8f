import type { Block } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import { targetBlock, type Value } from "../../ir/values.js";
import { defineBodyAnalysis } from "../analysis.js";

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

/** What a phi gets on the edge from a block. */
export function incomingValue(phi: Instruction, from: Block): Value | undefined {
  const { operands } = phi;
  if (operands.length > fewOperands) return entriesOf(phi).get(from);
  for (let at = 1; at < operands.length; at += 2) if (targetBlock(operands[at]!) === from) return operands[at - 1];
  return undefined;
}
