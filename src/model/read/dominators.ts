import { searchDepthFirst, type DepthFirstOrder } from "../../analysis/flow/control-flow.js";
import { DominatorTree } from "../../analysis/flow/dominators.js";
import type { ReadOnly } from "../core/read-only.js";
import type { Instruction } from "../instructions/index.js";
import type { Block } from "../structure/block.js";
import { BlockGraph, type BlockNode, type WithBlocks } from "./graph.js";

/** Which blocks lie on every path from the entry to which others. It describes the function as it was when it was made. */
export class Dominators<AnyBlock extends ReadOnly<Block> = Block> {
  /** The blocks that can be reached, each after all that dominate it. */
  readonly reversePostorder: readonly AnyBlock[];
  private readonly graph: BlockGraph<AnyBlock>;
  private readonly order: DepthFirstOrder<BlockNode<AnyBlock>>;
  private readonly tree: DominatorTree<BlockNode<AnyBlock>>;
  private readonly below: AnyBlock[][];
  private readonly positions = new Map<ReadOnly<Instruction>, number>();

  /** @internal */
  constructor(analysed: WithBlocks<AnyBlock>) {
    this.graph = new BlockGraph(analysed);
    this.order = searchDepthFirst(this.graph);
    this.tree = new DominatorTree(this.graph, this.order);
    this.reversePostorder = this.order.postorder.map(({ block }) => block).reverse();
    this.below = this.graph.nodes.map(() => []);
    for (const node of this.graph.nodes) {
      const above = this.tree.immediateDominator(node);
      if (above) this.below[above.index]!.push(node.block);
    }
  }

  isReachable(block: AnyBlock): boolean {
    return this.order.position[this.graph.nodeOf(block).index]! >= 0;
  }

  /** Undefined for the entry block and for a block that cannot be reached. */
  immediateDominator(block: AnyBlock): AnyBlock | undefined {
    return this.tree.immediateDominator(this.graph.nodeOf(block))?.block;
  }

  /** The blocks whose immediate dominator it is. */
  children(block: AnyBlock): readonly AnyBlock[] {
    return this.below[this.graph.nodeOf(block).index]!;
  }

  /**
   * Whether every path to `below` passes `above`. Each dominates itself, and everything dominates what cannot be
   * reached. A block stands for its start.
   */
  dominates(above: ReadOnly<Block | Instruction>, below: ReadOnly<Block | Instruction>): boolean {
    const [upper, lower] = [above, below].map((part) => this.graph.nodeOf(part.kind === "block" ? part : part.block));
    if (upper !== lower) return this.tree.dominates(upper!, lower!);
    return !this.isReachable(lower!.block) || this.positionOf(above) <= this.positionOf(below);
  }

  private positionOf(part: ReadOnly<Block | Instruction>): number {
    if (part.kind === "block") return -1;
    if (!this.positions.has(part)) part.block!.instructions.forEach((other, index) => this.positions.set(other, index));
    return this.positions.get(part)!;
  }
}

export function dominatorsOf<AnyBlock extends ReadOnly<Block>>(analysed: WithBlocks<AnyBlock>): Dominators<AnyBlock> {
  return new Dominators(analysed);
}
