// A block or a whole loop in which no fault would count takes one pass, after which any of its exits may be taken.
import type { Block } from "../../../ir/functions.js";
import { controlFlow } from "../../flow/control-flow.js";
import { cycleForest } from "../../flow/cycle-forest.js";
import { unknown } from "../domain/facts.js";
import { skimBlock } from "../skimming/skim.js";
import { noteDeadEnd, noteReturn } from "../steps/returns.js";
import type { Arrival, Edge } from "./arrival.js";
import type { Machine } from "./machine.js";
import { phiValues } from "./phis.js";
import type { Item } from "./schedule.js";

const noBlocks: readonly Block[] = [];

/** Gives the blocks that control may go on to. */
function passOver(machine: Machine, block: Block): readonly Block[] {
  const terminator = block.terminator!;
  const next = controlFlow(block.body).successors[block.index]!;
  const halt = skimBlock(machine, block);
  if (halt) return halt.opcode === "invoke" ? next.slice(-1) : noBlocks;
  if (terminator.opcode === "ret") noteReturn(machine, terminator, unknown);
  else if (terminator.opcode === "unreachable") noteDeadEnd(machine, terminator);
  return next;
}

/** Gives the edges that leave an item. */
export function skimItem(machine: Machine, item: Item, blocks: readonly Block[], { state, values }: Arrival): Edge[] {
  machine.state = state;
  for (const value of values) state.expose(value);
  const exits: Edge[] = [];
  for (const from of blocks) {
    for (const to of passOver(machine, from)) {
      const passed = phiValues(machine, from, to);
      const leaves = item.kind === "block" || !cycleForest(from.body).contains(item.cycle, to);
      if (leaves) exits.push({ from, to, holds: undefined, state, values: passed });
      else for (const value of passed) state.expose(value);
    }
  }
  // A write early in a loop may go to what is exposed later in it.
  if (item.kind === "loop") state.writeAnywhere();
  for (let at = 1; at < exits.length; at++) exits[at] = { ...exits[at]!, state: state.copy() };
  return exits;
}
