import type { Block, Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import { targetBlock, type Value } from "../../ir/values.js";
import { defineBodyAnalysis, filled } from "../analysis.js";

/** The label operands through which a terminator passes control, in written order. */
export function successorLabels(terminator: Instruction): readonly Value[] {
  const { operands, call } = terminator;
  switch (terminator.opcode) {
    case "br":
      return operands.length === 1 ? operands : operands.slice(1);
    case "switch":
      return operands.filter((_, index) => index % 2 === 1);
    case "indirectbr":
    case "catchswitch":
    case "catchret":
    case "cleanupret":
      return operands.slice(1);
    case "invoke":
    case "callbr":
      return operands.slice(call!.bundles.reduce((sum, { inputs }) => sum + inputs.length, 1 + call!.args.length));
    default:
      return [];
  }
}

export interface GraphNode {
  /** Its position in `Graph.nodes`. */
  readonly index: number;
}

/** The first node is the entry. The two lists are indexed like `nodes`, and hold a node once for every edge. */
export interface Graph<Node extends GraphNode> {
  readonly nodes: readonly Node[];
  readonly successors: readonly (readonly Node[])[];
  readonly predecessors: readonly (readonly Node[])[];
}

export type ControlFlow = Graph<Block>;

const noBlocks: readonly Block[] = [];

function successorsOf({ terminator, body }: Block): readonly Block[] {
  if (!terminator) return noBlocks;
  const { opcode, operands } = terminator;
  if (opcode === "br" && !terminator.damaged && !body.isPartial) {
    const last = targetBlock(operands[operands.length - 1]!)!;
    return operands.length === 1 ? [last] : [targetBlock(operands[1]!)!, last];
  }
  const targets: Block[] = [];
  for (const label of successorLabels(terminator)) {
    const target = targetBlock(label);
    if (target) targets.push(target);
  }
  return targets;
}

export const controlFlow = defineBodyAnalysis(({ blocks }): ControlFlow => {
  const successors: (readonly Block[])[] = [];
  const predecessors = filled(blocks.length, noBlocks);
  for (const block of blocks) {
    const targets = successorsOf(block);
    successors.push(targets);
    for (const { index } of targets) {
      // A first `push` makes room for many, and most blocks have one or two predecessors.
      const known = predecessors[index] as Block[];
      if (known.length < 2) predecessors[index] = known.length === 0 ? [block] : [known[0]!, block];
      else known.push(block);
    }
  }
  return { nodes: blocks, successors, predecessors };
});

/** A depth-first search from the entry block. The arrays of numbers are indexed by `Block.index`. */
export interface DepthFirstOrder<Node = Block> {
  /** The reachable blocks, in the order of their discovery. */
  readonly preorder: readonly Node[];
  readonly postorder: readonly Node[];
  /** A block's position in `preorder`; -1 if it is unreachable. */
  readonly position: readonly number[];
  /** The position of the block from which it was discovered. */
  readonly parent: readonly number[];
}

export function searchDepthFirst<Node extends GraphNode>({ nodes, successors }: Graph<Node>): DepthFirstOrder<Node> {
  const size = nodes.length;
  const [position, parent, nextEdge] = [filled(size, -1), filled(size, -1), filled(size, 0)];
  const stack = nodes.slice(0, 1);
  const preorder = stack.slice();
  const postorder: Node[] = [];
  if (stack.length > 0) position[0] = 0;
  while (stack.length > 0) {
    const block = stack[stack.length - 1]!;
    const edges = successors[block.index]!;
    if (nextEdge[block.index] === edges.length) {
      postorder.push(stack.pop()!);
      continue;
    }
    const next = edges[nextEdge[block.index]!++]!;
    if (position[next.index]! >= 0) continue;
    position[next.index] = preorder.push(next) - 1;
    parent[next.index] = position[block.index]!;
    stack.push(next);
  }
  return { preorder, postorder, position, parent };
}

export const depthFirstOrder = defineBodyAnalysis((body) => searchDepthFirst(controlFlow(body)));

export function isReachable(block: Block): boolean {
  return block.index === 0 || depthFirstOrder(block.body).position[block.index]! >= 0;
}

/** A shortest path from the entry block to `goal` that takes only the edges that `allows`. */
export function findPath(body: Body, goal: Block, allows: (from: Block, to: Block) => boolean): Block[] | undefined {
  const { successors } = controlFlow(body);
  const entry = body.blocks[0]!;
  const cameFrom = new Map<Block, Block | undefined>([[entry, undefined]]);
  for (const block of cameFrom.keys()) {
    if (block === goal) break;
    for (const next of successors[block.index]!) {
      if (!cameFrom.has(next) && allows(block, next)) cameFrom.set(next, block);
    }
  }
  if (!cameFrom.has(goal)) return undefined;
  const path: Block[] = [];
  for (let block: Block | undefined = goal; block; block = cameFrom.get(block)) path.push(block);
  return path.reverse();
}

/** Where control goes from a block with no choice on the way, unless something throws. */
export function onlyNextBlock({ terminator }: Block): Block | undefined {
  if (terminator?.opcode === "invoke" && terminator.call) return targetBlock(terminator.operands.at(-2)!);
  return terminator?.opcode === "br" ? targetBlock(terminator.operands[0]!) : undefined;
}
