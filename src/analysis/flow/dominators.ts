import type { Block } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import { defineBodyAnalysis, filled } from "../analysis.js";
import { controlFlow, depthFirstOrder, type DepthFirstOrder, type Graph, type GraphNode } from "./control-flow.js";

/** Lengauer and Tarjan's algorithm with path compression. Blocks go by their depth-first position. */
function immediateDominators({ predecessors }: Graph<GraphNode>, order: DepthFirstOrder<GraphNode>): number[] {
  const { preorder, position, parent } = order;
  const semi = filled(preorder.length, 0);
  for (let node = 0; node < semi.length; node++) semi[node] = node;
  const best = semi.slice();
  const ancestor = filled(preorder.length, -1);
  const bucketHead = ancestor.slice();
  const bucketNext = ancestor.slice();
  const dominator = filled(preorder.length, 0);
  const path: number[] = [];

  /** The block with the least semidominator on the way from `start` up to the root of its tree in the forest. */
  const evaluate = (start: number): number => {
    if (ancestor[start]! < 0) return start;
    for (let node = start; ancestor[ancestor[node]!]! >= 0; node = ancestor[node]!) path.push(node);
    while (path.length > 0) {
      const node = path.pop()!;
      const above = ancestor[node]!;
      if (semi[best[above]!]! < semi[best[node]!]!) best[node] = best[above]!;
      ancestor[node] = ancestor[above]!;
    }
    return best[start]!;
  };

  for (let node = preorder.length - 1; node > 0; node--) {
    const { index } = preorder[node]!;
    for (const predecessor of predecessors[index]!) {
      const from = position[predecessor.index]!;
      if (from >= 0) semi[node] = Math.min(semi[node]!, semi[evaluate(from)]!);
    }
    bucketNext[node] = bucketHead[semi[node]!]!;
    bucketHead[semi[node]!] = node;
    const above = (ancestor[node] = parent[index]!);
    for (let waiting = bucketHead[above]!; waiting >= 0; waiting = bucketNext[waiting]!) {
      const least = evaluate(waiting);
      dominator[waiting] = semi[least]! < semi[waiting]! ? least : above;
    }
    bucketHead[above] = -1;
  }
  for (let node = 1; node < preorder.length; node++) {
    if (dominator[node] !== semi[node]) dominator[node] = dominator[dominator[node]!]!;
  }
  return dominator;
}

export class DominatorTree<Node extends GraphNode = Block> {
  private readonly preorder: readonly Node[];
  private readonly position: readonly number[];
  private readonly dominator: readonly number[];
  /** A block's subtree takes the numbers from `first` to `first + size`, which makes a query two comparisons. */
  private readonly first: number[];
  private readonly size: number[];

  constructor(graph: Graph<Node>, order: DepthFirstOrder<Node>) {
    ({ preorder: this.preorder, position: this.position } = order);
    const dominator = (this.dominator = immediateDominators(graph, order));
    const size = (this.size = filled(dominator.length, 1));
    const first = (this.first = filled(dominator.length, 0));
    const nextFree = size.slice();
    for (let node = size.length - 1; node > 0; node--) size[dominator[node]!]! += size[node]!;
    for (let node = 1; node < size.length; node++) {
      first[node] = nextFree[dominator[node]!]!;
      nextFree[dominator[node]!]! += size[node]!;
      nextFree[node] = first[node]! + 1;
    }
  }

  /** Undefined for the entry block and for unreachable blocks. */
  immediateDominator(block: Node): Node | undefined {
    const node = this.position[block.index]!;
    return node > 0 ? this.preorder[this.dominator[node]!] : undefined;
  }

  /** As in LLVM, a block dominates itself, and every block dominates an unreachable one. */
  dominates(above: Node, below: Node): boolean {
    const upper = this.position[above.index]!;
    const lower = this.position[below.index]!;
    if (lower < 0) return true;
    if (upper < 0) return false;
    const offset = this.first[lower]! - this.first[upper]!;
    return offset >= 0 && offset < this.size[upper]!;
  }
}

export const dominators = defineBodyAnalysis((body) => new DominatorTree(controlFlow(body), depthFirstOrder(body)));

/** Whether every path to one instruction passes another first. */
export function precedes(earlier: Instruction, later: Instruction): boolean {
  if (earlier.block === later.block) return earlier.index < later.index;
  return earlier.block.index === 0 || dominators(later.block.body).dominates(earlier.block, later.block);
}
