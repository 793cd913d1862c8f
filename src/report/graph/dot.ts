import type { Graph, GraphNode } from "./graph.js";

const nodeStyles: Record<GraphNode["state"], string> = {
  plain: "",
  unreachable: ', style="rounded,dashed", color="#6e7781", fontcolor="#6e7781"',
  missing: ', style="rounded,dashed", color="#cf222e", fontcolor="#cf222e"',
  warning: ', color="#9a6700", fillcolor="#fff8c5"',
  error: ', color="#cf222e", fillcolor="#ffebe9"',
};

/** Graphviz reads `\N` and `&amp;` even inside quotes. */
function quote(lines: readonly string[]): string {
  return `"${lines.map((line) => line.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")).join("\\n")}"`;
}

/** One cluster for each function. */
export function formatDot(graphs: readonly Graph[]): string {
  const clusters = graphs.flatMap(({ title, nodes, edges }, graph) => [
    `  subgraph cluster_${graph} {`,
    `    label=${quote([title])};`,
    ...nodes.map(
      (node, index) => `    f${graph}b${index} [label=${quote([node.title, ...node.notes])}${nodeStyles[node.state]}];`,
    ),
    ...edges.map(({ from, to, label, highlighted }) => {
      const style = highlighted ? ', color="#cf222e", fontcolor="#cf222e", penwidth=2.5' : "";
      return `    f${graph}b${from} -> f${graph}b${to} [label=${quote([label && ` ${label}`])}${style}];`;
    }),
    "  }",
  ]);
  return [
    "digraph {",
    '  graph [fontname="monospace", color="#d0d7de"];',
    '  node [shape=box, style="rounded,filled", fillcolor="#f6f8fa", fontname="monospace", margin="0.2,0.1"];',
    '  edge [fontname="monospace", fontsize=11];',
    ...clusters,
    "}\n",
  ].join("\n");
}
