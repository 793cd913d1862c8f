import type { Graph } from "../../analysis/flow/control-flow.js";
import { aList, describe } from "../core/demands.js";
import type { ReadOnly } from "../core/read-only.js";
import type { Block } from "../structure/block.js";

/** A function, or a read-only view of one. */
export interface WithBlocks<AnyBlock> {
  readonly blocks: readonly AnyBlock[];
}

/** @internal */
export interface BlockNode<AnyBlock> {
  readonly index: number;
  readonly block: AnyBlock;
}

/** @internal The control flow of a function as it is now, in the form that the checker's algorithms take. */
export class BlockGraph<AnyBlock extends ReadOnly<Block>> implements Graph<BlockNode<AnyBlock>> {
  readonly nodes: readonly BlockNode<AnyBlock>[];
  readonly successors: readonly BlockNode<AnyBlock>[][];
  readonly predecessors: readonly BlockNode<AnyBlock>[][];
  private readonly byBlock: ReadonlyMap<ReadOnly<Block>, BlockNode<AnyBlock>>;

  constructor(analysed: WithBlocks<AnyBlock>) {
    const blocks = analysed?.blocks;
    if (!aList.fits(blocks)) throw new TypeError(`what is analysed is a function, not ${describe(analysed)}`);
    this.nodes = blocks.map((block, index) => ({ index, block }));
    this.byBlock = new Map(this.nodes.map((node) => [node.block, node]));
    this.successors = blocks.map((block) => block.successors.flatMap((next) => this.byBlock.get(next) ?? []));
    this.predecessors = blocks.map(() => []);
    for (const node of this.nodes)
      for (const { index } of this.successors[node.index]!) this.predecessors[index]!.push(node);
  }

  nodeOf(block: ReadOnly<Block> | undefined): BlockNode<AnyBlock> {
    const node = block && this.byBlock.get(block);
    if (!node) throw new TypeError("the block was not in the function when the function was analysed");
    return node;
  }
}
