import { blockOfUse, pathWithout, unavailableUses } from "../../analysis/flow/availability.js";
import { isReachable, successorLabels } from "../../analysis/flow/control-flow.js";
import { dominators } from "../../analysis/flow/dominators.js";
import type { Block, Body } from "../../ir/functions.js";
import type { Instruction } from "../../ir/instructions.js";
import type { Module } from "../../ir/module.js";
import { formatName, formatText } from "../../ir/names.js";
import { targetBlock, type LocalRef } from "../../ir/values.js";
import { sliceText, type Span } from "../../source/span.js";

/** A finding, for marking the block that holds it. */
export interface Mark {
  readonly span: Span;
  readonly rule: string;
  readonly severity: "error" | "warning";
}

export interface GraphNode {
  readonly title: string;
  /** Lines under the title: its findings, and what it defines for a highlighted path. */
  readonly notes: string[];
  state: "plain" | "unreachable" | "missing" | "warning" | "error";
}

/** `from` and `to` index `nodes`. */
export interface GraphEdge {
  readonly from: number;
  readonly to: number;
  readonly label: string;
  /** On a path that skips a definition. */
  readonly highlighted: boolean;
}

export interface Graph {
  readonly title: string;
  readonly nodes: readonly GraphNode[];
  readonly edges: readonly GraphEdge[];
}

const longestText = 60;
const pathsShown = 5;

function shorten(text: string): string {
  const characters = [...text.slice(0, longestText * 2 + 2)];
  return characters.length > longestText ? `${characters.slice(0, longestText - 1).join("")}…` : text;
}

function titleOf({ name }: Pick<Block, "name">): string {
  return shorten(formatName(name.number >= 0 ? "%" : "", name));
}

function titleOfFunction(body: Body): string {
  return shorten(formatName("@", body.function.name));
}

function edgeLabel(terminator: Instruction, edge: number, source: Uint8Array): string {
  const { operands } = terminator;
  switch (terminator.opcode) {
    case "br":
      return operands.length === 1 ? "" : edge === 0 ? "true" : "false";
    case "switch":
      return edge === 0 ? "default" : shorten(formatText(sliceText(source, operands[edge * 2]!)));
    case "invoke":
      return edge === 0 ? "normal" : "unwind";
    case "callbr":
      return edge === 0 ? "fallthrough" : "indirect";
    case "catchswitch":
      return terminator.flags.length > 0 && edge === operands.length - 2 ? "unwind" : "catch";
    case "cleanupret":
      return "unwind";
    default:
      return "";
  }
}

function nodesOf(body: Body, marks: readonly Mark[]): GraphNode[] {
  const nodes = body.blocks.map((block): GraphNode => {
    return { title: titleOf(block), notes: [], state: isReachable(block) ? "plain" : "unreachable" };
  });
  let index = 0;
  for (const { span, rule, severity } of marks) {
    while (index + 1 < nodes.length && body.blocks[index + 1]!.start <= span.start) index++;
    const node = nodes[index];
    if (!node) break;
    const note = `${severity}: ${rule}`;
    if (!node.notes.includes(note)) node.notes.push(note);
    if (node.state !== "error") node.state = severity;
  }
  return nodes;
}

/** Notes where the values of dominance errors are defined, and returns the edges of the paths that skip them. */
function traceSkippedDefinitions(module: Module, body: Body, nodes: readonly GraphNode[]): Set<string> {
  const edges = new Set<string>();
  const traced = new Set<Instruction>();
  for (const { definition, user, index } of unavailableUses(body, module.version)) {
    const place = blockOfUse(user, index)!;
    if (traced.has(definition) || (place === definition.block && user.opcode !== "phi")) continue;
    if (traced.add(definition).size > pathsShown) break;
    const name = shorten(formatName("%", (user.operands[index] as LocalRef).name));
    nodes[definition.block.index]!.notes.push(`defines ${name}`);
    nodes[user.block.index]!.notes.push(`uses ${name}`);
    const path = pathWithout(definition, place, module.version) ?? [];
    if (user.opcode === "phi") path.push(user.block);
    path.slice(1).forEach((to, step) => edges.add(`${path[step]!.index} ${to.index}`));
  }
  return edges;
}

function controlFlowEdges(
  module: Module,
  body: Body,
  nodes: GraphNode[],
  highlighted: ReadonlySet<string>,
): GraphEdge[] {
  const missing = new Map<unknown, number>();
  const nodeFor = (label: LocalRef): number => {
    const known = targetBlock(label)?.index ?? missing.get(label.name);
    if (known !== undefined) return known;
    missing.set(label.name, nodes.length);
    return nodes.push({ title: titleOf(label), notes: ["no such block"], state: "missing" }) - 1;
  };
  return body.blocks.flatMap(({ terminator, index: from }) => {
    if (!terminator) return [];
    // Edges between the same two blocks are drawn as one, with all their labels.
    const labels = new Map<number, string[]>();
    successorLabels(terminator).forEach((label, edge) => {
      const to = nodeFor(label as LocalRef);
      if (!labels.has(to)) labels.set(to, []);
      labels.get(to)!.push(edgeLabel(terminator, edge, module.source));
    });
    return [...labels].map(([to, texts]) => {
      return {
        from,
        to,
        label: shorten([...new Set(texts)].join(", ")),
        highlighted: highlighted.has(`${from} ${to}`),
      };
    });
  });
}

function dominatorEdges(body: Body): GraphEdge[] {
  return body.blocks.flatMap((block) => {
    const above = dominators(body).immediateDominator(block);
    return above ? { from: above.index, to: block.index, label: "", highlighted: false } : [];
  });
}

/** @param marks the findings inside the body, sorted by position */
export function graphOf(module: Module, body: Body, marks: readonly Mark[], asDominatorTree: boolean): Graph {
  const nodes = nodesOf(body, marks);
  const highlighted = traceSkippedDefinitions(module, body, nodes);
  const edges = asDominatorTree ? dominatorEdges(body) : controlFlowEdges(module, body, nodes, highlighted);
  return { title: titleOfFunction(body), nodes, edges };
}

/** For some blocks of a function. The others may lead anywhere, so it shows neither reach nor dominance. */
export function graphOfPart(module: Module, body: Body, marks: readonly Mark[]): Graph {
  const nodes = nodesOf(body, marks);
  const edges = controlFlowEdges(module, body, nodes, new Set());
  const softened = nodes.map((node): GraphNode => {
    if (node.state === "missing") return { ...node, notes: ["not in the fragment"], state: "plain" };
    return node.state === "unreachable" ? { ...node, state: "plain" } : node;
  });
  return { title: body.function.isImplied ? "fragment" : titleOfFunction(body), nodes: softened, edges };
}
