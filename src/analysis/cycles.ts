interface Visit<Node> {
  readonly node: Node;
  readonly successors: readonly Node[];
  taken: number;
  /** The depth of the last node up to this one that lies on a cycle already found; -1 if there is none. */
  claimed: number;
}

const finished = -1;

/** The cycles of a graph, each as its nodes in order, in linear time. Cycles that share a node count as one. */
export function findCycles<Node>(nodes: Iterable<Node>, successorsOf: (node: Node) => readonly Node[]): Node[][] {
  const cycles: Node[][] = [];
  const depths = new Map<Node, number>();
  const path: Visit<Node>[] = [];
  const enter = (node: Node): void => {
    const claimed = path.at(-1)?.claimed ?? -1;
    depths.set(node, path.push({ node, successors: successorsOf(node), taken: 0, claimed }) - 1);
  };
  for (const root of nodes) {
    if (!depths.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.successors[visit.taken++];
      if (next === undefined) {
        depths.set(path.pop()!.node, finished);
        continue;
      }
      const depth = depths.get(next);
      if (depth === undefined) {
        enter(next);
      } else if (depth > visit.claimed) {
        cycles.push(path.slice(depth).map(({ node }) => node));
        for (let index = depth; index < path.length; index++) path[index]!.claimed = index;
      }
    }
  }
  return cycles;
}

const longestShownCycle = 8;

/** "a -> b -> a". The middle of a long one is left out. */
export function formatCycle<Node>(cycle: readonly Node[], format: (node: Node) => string): string {
  const shown = cycle.slice(0, longestShownCycle).map(format);
  return [...shown, ...(cycle.length > shown.length ? ["…"] : []), shown[0]].join(" -> ");
}
