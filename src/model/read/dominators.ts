import { searchDepthFirst, type DepthFirstOrder } from "../../analysis/flow/control-flow.js";
import { DominatorTree } from "../../analysis/flow/dominators.js";
import { defaultVersion, inRange } from "../../llvm/version.js";
import { structureFeatures } from "../../llvm/versions/structure.js";
import { aValue, demand } from "../core/demands.js";
import type { ReadOnly } from "../core/read-only.js";
import type { Instruction } from "../instructions/index.js";
import type { Block } from "../structure/block.js";
import type { Use, Value } from "../values/value.js";
import { BlockGraph, type BlockNode, type WithBlocks } from "./graph.js";

function blockHolding(part: Block | Instruction): Block | undefined {
  return part?.kind === "block" ? part : part?.block;
}

/** For a result that exists only once control has left through one edge, where that edge leads. */
function definingEdgeTarget(definition: Block | Instruction): Block | undefined {
  if (definition.type.kind === "void") return undefined;
  if (definition.kind !== "callbr") return definition.kind === "invoke" ? definition.normal : undefined;
  const version = definition.function?.module?.llvmVersion ?? defaultVersion;
  return inRange(version, structureFeatures.callbrResultOnAllEdges) ? undefined : definition.fallthrough;
}

/** Which blocks lie on every path from the entry to which others. It describes the function as it was when it was made. */
export class Dominators<AnyBlock extends ReadOnly<Block> = Block> {
  /** The blocks that can be reached, each after all that dominate it. */
  readonly reversePostorder: readonly AnyBlock[];
  private readonly graph: BlockGraph<AnyBlock>;
  private readonly order: DepthFirstOrder<BlockNode<AnyBlock>>;
  private readonly tree: DominatorTree<BlockNode<AnyBlock>>;
  private readonly below: AnyBlock[][];
  private readonly waysIn = new Map<BlockNode<AnyBlock>, BlockNode<AnyBlock> | undefined>();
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
   * Whether every path to `below` passes `above`, and so whether a result can be used there. Each dominates itself, and
   * everything dominates what cannot be reached. A block stands for its start. The result of an `invoke` exists only
   * along its normal edge. A use in a phi counts at the end of the block that its entry comes from.
   */
  dominates(above: ReadOnly<Value>, below: ReadOnly<Block | Instruction | Use>): boolean {
    const [definition, reader] = [demand(above, aValue, "what dominates") as Value, below as Block | Instruction | Use];
    if (definition.kind !== "block" && !("isTerminator" in definition)) return true;
    if (reader?.kind !== "use") return this.comesBefore(definition, reader);
    const { user, position } = reader;
    if (!("isTerminator" in user)) throw new TypeError("the use is not an operand of an instruction");
    if (user.kind !== "phi")
      return user === definition ? !this.reaches(user.block) : this.comesBefore(definition, user);
    const from = user.slots[position | 1]!.held as Block;
    const target = definingEdgeTarget(definition);
    if (target === user.block && blockHolding(definition) === from) return true;
    return this.comesBefore(definition, from) || (!target && blockHolding(definition) === from);
  }

  private comesBefore(above: Block | Instruction, below: Block | Instruction): boolean {
    const [upper, lower] = [this.graph.nodeOf(blockHolding(above)), this.graph.nodeOf(blockHolding(below))];
    if (above === below || !this.isReachable(lower.block)) return true;
    const target = definingEdgeTarget(above);
    if (!target)
      return upper === lower ? this.positionOf(above) <= this.positionOf(below) : this.tree.dominates(upper, lower);
    const entered = this.graph.nodeOf(target);
    return this.tree.dominates(entered, lower) && this.onlyWayInto(entered) === upper;
  }

  private reaches(block: Block | undefined): boolean {
    return this.isReachable(this.graph.nodeOf(block).block);
  }

  /** Where the one edge comes from that enters a block and is no way back to it. */
  private onlyWayInto(node: BlockNode<AnyBlock>): BlockNode<AnyBlock> | undefined {
    if (!this.waysIn.has(node)) {
      const sources = this.graph.predecessors[node.index]!.filter((from) => !this.tree.dominates(node, from));
      this.waysIn.set(node, sources.length === 1 ? sources[0] : undefined);
    }
    return this.waysIn.get(node);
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
