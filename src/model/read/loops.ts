import { CycleForest, type Cycle } from "../../analysis/flow/cycle-forest.js";
import type { ReadOnly } from "../core/read-only.js";
import type { Block } from "../structure/block.js";
import { BlockGraph, type BlockNode, type WithBlocks } from "./graph.js";

/** A cycle of blocks: https://llvm.org/docs/CycleTerminology.html. A reducible one is a natural loop. */
export interface Loop<AnyBlock = Block> {
  readonly header: AnyBlock;
  /** Whether it can be entered only through its header. */
  readonly reducible: boolean;
  readonly parent: Loop<AnyBlock> | undefined;
  readonly children: readonly Loop<AnyBlock>[];
  /** 1 for an outermost loop. */
  readonly depth: number;
  /** Those of inner loops included, in the order of the function. */
  readonly blocks: readonly AnyBlock[];
  /** The blocks in it that go back to the header. */
  readonly latches: readonly AnyBlock[];
  /** The blocks outside it to which it passes control. */
  readonly exits: readonly AnyBlock[];
  contains(block: AnyBlock): boolean;
}

/** The loops of a function as it was when they were found. */
export interface Loops<AnyBlock = Block> {
  /** Each before those inside it. */
  readonly all: readonly Loop<AnyBlock>[];
  /** The innermost loop that holds a block. */
  around(block: AnyBlock): Loop<AnyBlock> | undefined;
}

export function loopsOf<AnyBlock extends ReadOnly<Block>>(analysed: WithBlocks<AnyBlock>): Loops<AnyBlock> {
  type Node = BlockNode<AnyBlock>;
  const graph = new BlockGraph(analysed);
  const forest = new CycleForest(graph);
  const cycles = graph.nodes.flatMap((node) => (forest.cycleOf(node)?.header === node ? forest.cycleOf(node)! : []));
  cycles.sort((left, right) => left.first - right.first);
  // A cycle and those inside it have neighbouring numbers, so its blocks are a slice of this list.
  const ownNodes = cycles.map((): Node[] => []);
  for (const node of graph.nodes) ownNodes[forest.cycleOf(node)?.first ?? cycles.length]?.push(node);
  const nodesOf = ({ first, size }: Cycle<Node>): Node[] => ownNodes.slice(first, first + size).flat();
  const blocksOf = (nodes: readonly Node[]): AnyBlock[] =>
    [...new Set(nodes)].sort((left, right) => left.index - right.index).map(({ block }) => block);

  const all: (Loop<AnyBlock> & { readonly children: Loop<AnyBlock>[] })[] = [];
  for (const cycle of cycles) {
    const parent = cycle.parent && all[cycle.parent.first];
    const isInside = (node: Node): boolean => forest.contains(cycle, node);
    all.push({
      header: cycle.header.block,
      reducible: cycle.reducible,
      parent,
      children: [],
      depth: (parent?.depth ?? 0) + 1,
      latches: blocksOf(graph.predecessors[cycle.header.index]!.filter(isInside)),
      get blocks() {
        return blocksOf(nodesOf(cycle));
      },
      get exits() {
        return blocksOf(
          nodesOf(cycle).flatMap(({ index }) => graph.successors[index]!.filter((next) => !isInside(next))),
        );
      },
      contains: (block) => isInside(graph.nodeOf(block)),
    });
    parent?.children.push(all.at(-1)!);
  }
  return { all, around: (block) => all[forest.cycleOf(graph.nodeOf(block))?.first ?? all.length] };
}
