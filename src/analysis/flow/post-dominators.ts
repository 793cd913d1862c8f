import type { Block } from "../../ir/functions.js";
import { defineBodyAnalysis } from "../analysis.js";
import { controlFlow, searchDepthFirst, type Graph, type GraphNode } from "./control-flow.js";
import { DominatorTree } from "./dominators.js";

/** The control flow backwards. Node 0 stands for the caller, and each block's node follows at its index plus one. */
const backwards = defineBodyAnalysis((body) => {
  const flow = controlFlow(body);
  const nodes = Array.from({ length: body.blocks.length + 1 }, (_, index): GraphNode => ({ index }));
  const nodesOf = (blocks: readonly Block[]): GraphNode[] => blocks.map(({ index }) => nodes[index + 1]!);
  const returns = ({ terminator }: Block): boolean => terminator?.opcode === "ret";
  const graph: Graph<GraphNode> = {
    nodes,
    successors: [nodesOf(body.blocks.filter(returns)), ...flow.predecessors.map(nodesOf)],
    predecessors: [[], ...body.blocks.map((it) => (returns(it) ? [nodes[0]!] : nodesOf(flow.successors[it.index]!)))],
  };
  return { nodes, tree: new DominatorTree(graph, searchDepthFirst(graph)) };
});

/** An `if` with short arms needs no tree. */
function leadsStraightTo(later: Block, earlier: Block): boolean {
  const { successors } = controlFlow(later.body);
  const arms = successors[earlier.index]!;
  const jumpsThere = ({ index }: Block): boolean => successors[index]!.length === 1 && successors[index]![0] === later;
  return arms.length === 2 && arms.every((arm) => arm === later || jumpsThere(arm));
}

/** Whether every path from `earlier` to a `ret` passes `later`. */
export function postDominates(later: Block, earlier: Block): boolean {
  if (leadsStraightTo(later, earlier)) return true;
  const { nodes, tree } = backwards(later.body);
  return tree.dominates(nodes[later.index + 1]!, nodes[earlier.index + 1]!);
}
