import { Graph as LayoutGraph, layout, type EdgeLabel, type GraphLabel, type NodeLabel } from "@dagrejs/dagre";
import type { Graph, GraphEdge, GraphNode } from "../../report/graph/graph.js";
import { lineHeight, type Drawing, type DrawnBlock, type DrawnEdge, type Size } from "../graph-request.js";

/** The layout's time grows steeply, and nobody can read a larger drawing. */
const mostBlocks = 80;
const mostEdges = 160;

/** The indexes of the blocks to draw, in rising order: all, or those that are the fewest edges away from one. */
export function blocksAround({ nodes, edges }: Graph, centre: number): number[] {
  if (nodes.length <= mostBlocks) return [...nodes.keys()];
  const neighbours = nodes.map((): number[] => []);
  for (const { from, to } of edges) {
    neighbours[from]!.push(to);
    neighbours[to]!.push(from);
  }
  const near = new Set([centre]);
  for (const block of near) {
    for (const neighbour of neighbours[block]!) if (near.size < mostBlocks) near.add(neighbour);
  }
  return [...near].sort((left, right) => left - right);
}

export function subgraph({ title, nodes, edges }: Graph, kept: readonly number[]): Graph {
  const indexes = new Map(kept.map((block, index) => [block, index]));
  const inside = edges
    .filter(({ from, to }) => indexes.has(from) && indexes.has(to))
    .map((edge) => ({ ...edge, from: indexes.get(edge.from)!, to: indexes.get(edge.to)! }));
  return { title, nodes: kept.map((block) => nodes[block]!), edges: inside.slice(0, mostEdges) };
}

/** The text is in a monospaced font, whose characters are about 0.6 of its size wide. */
function widthOf(text: string, fontSize: number): number {
  return text.length * fontSize * 0.61;
}

function sizeOf({ title, notes }: GraphNode): Size {
  const text = Math.max(widthOf(title, 13), ...notes.map((note) => widthOf(note, 11)));
  return { width: Math.max(84, text + 28), height: (notes.length + 1) * lineHeight + 18 };
}

const loopReach = 30;

/** dagre leaves room for an edge from a block to itself, but its points for one are of no use. */
function loopOn({ x, y, width }: DrawnBlock, edge: GraphEdge): DrawnEdge {
  const [side, far] = [x + width / 2, x + width / 2 + loopReach];
  const points = [
    { x: side, y: y + 8 },
    { x: far, y: y + 18 },
    { x: far, y: y - 18 },
    { x: side, y: y - 8 },
  ];
  return { ...edge, points, label: { text: edge.label, x: far + 6 + widthOf(edge.label, 11) / 2, y } };
}

export function draw({ nodes, edges }: Graph): Drawing {
  const graph = new LayoutGraph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ nodesep: 36, ranksep: 40, edgesep: 24, marginx: 20, marginy: 14 });
  nodes.forEach((node, index) => graph.setNode(`${index}`, { ...sizeOf(node) }));
  for (const { from, to, label } of edges) {
    const width = widthOf(label, 11) + (from === to ? 12 : 0);
    graph.setEdge(`${from}`, `${to}`, { width, height: width > 0 ? 12 : 0, labelpos: "c" });
  }
  layout(graph);
  const { width = 0, height = 0 } = graph.graph();
  const blocks = nodes.map((node, index): DrawnBlock => {
    const { x = 0, y = 0 } = graph.node(`${index}`);
    return { ...node, ...sizeOf(node), x, y };
  });
  const drawnEdges = edges.map((edge): DrawnEdge => {
    if (edge.from === edge.to) return loopOn(blocks[edge.from]!, edge);
    const { points = [], x = 0, y = 0 } = graph.edge(`${edge.from}`, `${edge.to}`);
    return { ...edge, points, label: { text: edge.label, x, y } };
  });
  return { width, height, blocks, edges: drawnEdges };
}
