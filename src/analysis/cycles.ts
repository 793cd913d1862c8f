interface Visit<Node> {
  readonly node: Node;
  readonly successors: readonly Node[];
  taken: number;
}

const finished = -1;

/** The cycles of a graph, each as its nodes in order, in linear time. Cycles that share a node count as one. */
export function findCycles<Node>(nodes: Iterable<Node>, successorsOf: (node: Node) => readonly Node[]): Node[][] {
  const cycles: Node[][] = [];
  const depths = new Map<Node, number>();
  const path: Visit<Node>[] = [];
  /** How much of the path leads up to, or lies on, a cycle that was already found. */
  let claimed = 0;
  const enter = (node: Node): void => {
    depths.set(node, path.push({ node, successors: successorsOf(node), taken: 0 }) - 1);
  };
  for (const root of nodes) {
    if (!depths.has(root)) enter(root);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      const next = visit.successors[visit.taken++];
      if (next === undefined) {
        depths.set(path.pop()!.node, finished);
        claimed = Math.min(claimed, path.length);
        continue;
      }
      const depth = depths.get(next);
      if (depth === undefined) {
        enter(next);
      } else if (depth >= claimed) {
        cycles.push(path.slice(depth).map(({ node }) => node));
        claimed = path.length;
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
