import type { Block } from "../../ir/functions.js";
import { defineBodyAnalysis, filled } from "../analysis.js";
import { controlFlow, depthFirstOrder } from "./control-flow.js";

/** The strongly connected components of the reachable blocks. A loop here is a whole nest, reducible or not. */
interface Components {
  /** By `Block.index`; -1 if unreachable. Control never passes to a lower number. */
  readonly numbers: readonly number[];
  /** By component number. */
  readonly cyclic: readonly boolean[];
}

/** Kosaraju's algorithm: in reverse postorder, a block's component is all that reaches it and has none yet. */
const components = defineBodyAnalysis((body): Components => {
  const { predecessors } = controlFlow(body);
  const { postorder, position } = depthFirstOrder(body);
  const numbers = filled(body.blocks.length, -1);
  const cyclic: boolean[] = [];
  const pending: Block[] = [];
  for (let index = postorder.length - 1; index >= 0; index--) {
    const root = postorder[index]!;
    if (numbers[root.index]! >= 0) continue;
    const number = (numbers[root.index] = cyclic.push(false) - 1);
    for (let block: Block | undefined = root; block; block = pending.pop()) {
      for (const from of predecessors[block.index]!) {
        if (numbers[from.index] === number) cyclic[number] = true;
        if (numbers[from.index]! >= 0 || position[from.index]! < 0) continue;
        numbers[from.index] = number;
        pending.push(from);
      }
    }
  }
  return { numbers, cyclic };
});

/** Identifies the outermost loop around a block; undefined for a block in no loop. */
export function loopOf(block: Block): number | undefined {
  const { numbers, cyclic } = components(block.body);
  const number = numbers[block.index]!;
  return number >= 0 && cyclic[number] ? number : undefined;
}
