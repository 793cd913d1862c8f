// Cycles as LLVM defines them for convergence: nested, strongly connected regions that may have several entries.
import type { Block } from "../../ir/functions.js";
import { defineBodyAnalysis } from "../analysis.js";
import { controlFlow, type Graph, type GraphNode } from "./control-flow.js";

export interface Cycle<Node = Block> {
  /** The entry that the search met first. */
  readonly header: Node;
  /** Whether the header is the only entry. */
  reducible: boolean;
  parent: Cycle<Node> | undefined;
  /** It and the cycles inside it take the numbers from `first` to `first + size`. */
  first: number;
  size: number;
}

interface Search<Node> {
  readonly preorder: readonly Node[];
  /** By `Block.index`: the positions from `enter` to `leave` are a block's subtree. Unreachable blocks have -1. */
  readonly enter: readonly number[];
  readonly leave: readonly number[];
}

/** Takes the last successor first. LLVM does, and the order decides which entry of an irreducible cycle is its header. */
function search<Node extends GraphNode>({ nodes, successors }: Graph<Node>): Search<Node> {
  const enter = nodes.map(() => -1);
  const leave = enter.slice();
  const preorder: Node[] = [];
  const stack = nodes.slice(0, 1).map((block) => ({ block, done: false }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { block, done } = top;
    if (done) leave[block.index] = preorder.length;
    if (enter[block.index]! >= 0) continue;
    enter[block.index] = preorder.push(block) - 1;
    stack.push({ block, done: true });
    for (const next of successors[block.index]!) stack.push({ block: next, done: false });
  }
  return { preorder, enter, leave };
}

export class CycleForest<Node extends GraphNode = Block> {
  private readonly innermost: (Cycle<Node> | undefined)[];
  /** A shortcut from a cycle towards the outermost one found around it so far. */
  private readonly outer = new Map<Cycle<Node>, Cycle<Node>>();
  /** The blocks with an edge into a cycle from outside. */
  private readonly sources = new Map<Cycle<Node>, Node[]>();

  constructor(private readonly graph: Graph<Node>) {
    this.innermost = graph.nodes.map(() => undefined);
    const order = search(graph);
    const innerFirst = order.preorder.toReversed().flatMap((header) => this.collect(header, order) ?? []);
    for (const cycle of innerFirst) if (cycle.parent) cycle.parent.size += cycle.size;
    const nextFree = new Map<Cycle<Node> | undefined, number>();
    for (const cycle of innerFirst.toReversed()) {
      cycle.first = nextFree.get(cycle.parent) ?? 0;
      nextFree.set(cycle.parent, cycle.first + cycle.size).set(cycle, cycle.first + 1);
    }
  }

  cycleOf(block: Node): Cycle<Node> | undefined {
    return this.innermost[block.index];
  }

  contains({ first, size }: Cycle<Node>, block: Node): boolean {
    const inner = this.cycleOf(block);
    return inner !== undefined && inner.first >= first && inner.first < first + size;
  }

  /** Walks backwards from the edges that return to `header`, without leaving its subtree. */
  private collect(header: Node, { enter, leave }: Search<Node>): Cycle<Node> | undefined {
    const { predecessors } = this.graph;
    const isBelow = ({ index }: Node): boolean =>
      enter[index]! >= enter[header.index]! && enter[index]! < leave[header.index]!;
    const pending = predecessors[header.index]!.filter(isBelow);
    if (pending.length === 0) return undefined;
    const cycle: Cycle<Node> = { header, reducible: true, parent: undefined, first: 0, size: 1 };
    const sources = new Set(predecessors[header.index]!.filter((block) => !isBelow(block)));
    this.innermost[header.index] = cycle;
    for (let block = pending.pop(); block; block = pending.pop()) {
      const inner = this.outermost(this.cycleOf(block));
      if (inner === cycle) continue;
      if (inner) this.outer.set(inner, (inner.parent = cycle));
      else this.innermost[block.index] = cycle;
      for (const source of inner ? this.sources.get(inner)! : predecessors[block.index]!) {
        if (isBelow(source)) {
          pending.push(source);
        } else if (enter[source.index]! >= 0) {
          cycle.reducible = false;
          sources.add(source);
        }
      }
    }
    this.sources.set(cycle, [...sources]);
    return cycle;
  }

  private outermost(start: Cycle<Node> | undefined): Cycle<Node> | undefined {
    const path: Cycle<Node>[] = [];
    for (let cycle = start; cycle; cycle = this.outer.get(cycle)) path.push(cycle);
    const root = path.pop();
    for (const cycle of path) this.outer.set(cycle, root!);
    return root;
  }
}

export const cycleForest = defineBodyAnalysis((body) => new CycleForest(controlFlow(body)));
