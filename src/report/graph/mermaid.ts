import type { Graph, GraphNode } from "./graph.js";

const nodeStyles: Record<Exclude<GraphNode["state"], "plain">, string> = {
  unreachable: "stroke:#6e7781,stroke-dasharray:4",
  missing: "stroke:#cf222e,stroke-dasharray:4",
  warning: "stroke:#9a6700,fill:#fff8c5,color:#1f2328",
  error: "stroke:#cf222e,fill:#ffebe9,color:#1f2328",
};

/**
 * Mermaid reads HTML, Markdown and directives inside quotes, so all but plain characters go by their number. It also
 * takes any line with `direction LR` in it for that statement.
 */
function quote(lines: readonly string[]): string {
  const escape = (line: string): string =>
    line.replace(/[^\p{L}\p{N} ,]|(?<=direction) /gu, (character) => `#${character.codePointAt(0)};`);
  return `"${lines.map(escape).join("<br>")}"`;
}

const maxEdges = 500;

/** Says so if Mermaid will refuse to draw the graphs. */
export function mermaidNotice(graphs: readonly Graph[]): string | undefined {
  const total = graphs.reduce((sum, { edges }) => sum + edges.length, 0);
  if (total <= maxEdges) return undefined;
  const advice = `${graphs.length > 1 ? "choose one function with `--function`, or " : ""}use \`--format dot\``;
  return `the graph has ${total} edges, and Mermaid draws at most ${maxEdges}; ${advice}`;
}

/** One subgraph for each function. */
export function formatMermaid(graphs: readonly Graph[]): string {
  const lines = ["flowchart TD"];
  const highlightedLinks: number[] = [];
  const usedStates = new Set<keyof typeof nodeStyles>();
  let links = 0;
  graphs.forEach(({ title, nodes, edges }, graph) => {
    lines.push(`  subgraph f${graph} [${quote([title])}]`, "    direction TB");
    nodes.forEach(({ title: name, notes, state }, index) => {
      if (state !== "plain") usedStates.add(state);
      lines.push(`    f${graph}b${index}(${quote([name, ...notes])})${state === "plain" ? "" : `:::is_${state}`}`);
    });
    for (const { from, to, label, highlighted } of edges) {
      lines.push(`    f${graph}b${from} -->${label && `|${quote([label])}|`} f${graph}b${to}`);
      if (highlighted) highlightedLinks.push(links);
      links++;
    }
    lines.push("  end");
  });
  for (const state of usedStates) lines.push(`  classDef is_${state} ${nodeStyles[state]}`);
  if (highlightedLinks.length > 0) lines.push(`  linkStyle ${highlightedLinks.join()} stroke:#cf222e,stroke-width:3px`);
  return `${lines.join("\n")}\n`;
}
