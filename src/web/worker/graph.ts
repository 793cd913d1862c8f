import type { FunctionValue } from "../../ir/globals.js";
import type { Module } from "../../ir/module.js";
import { lastFrom } from "../../lsp/parsed-text.js";
import type { Snapshot } from "../../lsp/snapshot.js";
import { graphOf, graphOfPart, type Graph } from "../../report/graph/graph.js";
import { fragmentLayoutOf } from "../../syntax/fragment/layout.js";
import { parseModule } from "../../syntax/parse-module.js";
import type { Drawing, GraphAnswer, GraphParams } from "../graph-request.js";
import { blocksAround, draw, subgraph } from "./layout.js";

/** Most moves of the cursor and most edits leave the graph as it was. */
let last: { readonly key: string; readonly drawing: Drawing } | undefined;

function drawingOf(graph: Graph): Drawing {
  const key = JSON.stringify(graph);
  if (last?.key !== key) last = { key, drawing: draw(graph) };
  return last.drawing;
}

const fragments = new WeakMap<Snapshot, Module>();

/** A snapshot reads its text as a whole module, in which bare blocks are syntax errors. */
function readAsFragment(snapshot: Snapshot): Module {
  if (!fragments.has(snapshot)) {
    const layout = fragmentLayoutOf(snapshot.source);
    fragments.set(snapshot, parseModule(layout.text, snapshot.module.version, undefined, layout));
  }
  return fragments.get(snapshot)!;
}

/** Draws the function at a position, or else the one before it, or else the first. Null if there is none. */
export function graphAt(
  snapshot: Snapshot,
  { position, marks, dominators, fragment }: Omit<GraphParams, "textDocument">,
): GraphAnswer | null {
  const module = fragment ? readAsFragment(snapshot) : snapshot.module;
  const offset = snapshot.offsetAt(position);
  const definitions = module.globals.filter(
    (global): global is FunctionValue => global.kind === "function" && global.bodySpan !== undefined,
  );
  const definition = lastFrom(definitions, offset) ?? definitions[0];
  const body = fragment ? definition && module.parseBody(definition) : snapshot.bodyOf(definition);
  if (!body || body.blocks.length === 0) return null;

  const inside = marks
    .map(({ range, ...mark }) => ({ ...mark, span: snapshot.spanOf(range) }))
    .filter(({ span }) => span.start >= body.start && span.start < body.end);
  const isExcerpt = body.isPartial;
  const whole = isExcerpt ? graphOfPart(module, body, inside) : graphOf(module, body, inside, dominators);
  const lineEnd = snapshot.lineAt(offset).end;
  const atCursor = offset < body.end ? (lastFrom(body.blocks, lineEnd)?.index ?? -1) : -1;
  const kept = blocksAround(whole, Math.max(0, atCursor));
  const shown = subgraph(whole, kept);
  return {
    title: whole.title,
    drawing: drawingOf(shown),
    places: kept.map((index) => (index < body.blocks.length ? snapshot.positionAt(body.blocks[index]!.start) : null)),
    current: kept.indexOf(atCursor),
    blockCount: body.blocks.length,
    isPartial: shown.nodes.length < whole.nodes.length || shown.edges.length < whole.edges.length,
    isExcerpt,
  };
}
