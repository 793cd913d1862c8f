import type { Block } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import { defineBodyAnalysis } from "../analysis.js";
import { controlFlow } from "./control-flow.js";
import { isFuncletPad, leadingPad, parentPad } from "./pads.js";

/** The `catchpad` or `cleanuppad` whose code a block is: `none` outside all of them, `several` if paths disagree. */
export type Funclet = Instruction | "none" | "several";

/** A `catchret` goes back to the code around its `catchswitch`. */
function funcletAfter({ terminator }: Block, own: Funclet): Funclet {
  if (terminator?.opcode !== "catchret") return own;
  const pad = parentPad(terminator);
  const dispatch = pad?.opcode === "catchpad" ? parentPad(pad) : undefined;
  return dispatch?.opcode === "catchswitch" ? (parentPad(dispatch) ?? "none") : "several";
}

const funclets = defineBodyAnalysis((body) => {
  const found = new Map<Block, Funclet>();
  if (!body.function.personality) return found;
  const { successors } = controlFlow(body);
  const pending: [Block, Funclet][] = [[body.blocks[0]!, "none"]];
  for (const [block, arriving] of pending) {
    const pad = leadingPad(block);
    const [known, own] = [found.get(block), isFuncletPad(pad) ? pad : arriving];
    if (known === own || known === "several") continue;
    const funclet = known ? "several" : own;
    found.set(block, funclet);
    for (const next of successors[block.index]!) pending.push([next, funcletAfter(block, funclet)]);
  }
  return found;
});

export function funcletOf(block: Block): Funclet {
  return funclets(block.body).get(block) ?? "none";
}
