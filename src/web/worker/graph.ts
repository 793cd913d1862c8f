import type { FunctionValue } from "../../ir/globals.js";
import { lastFrom } from "../../lsp/parsed-text.js";
import type { Snapshot } from "../../lsp/snapshot.js";
import { graphOf, type Graph } from "../../report/graph/graph.js";
import type { Drawing, GraphAnswer, GraphParams } from "../graph-request.js";
import { blocksAround, draw, subgraph } from "./layout.js";

/** Most moves of the cursor and most edits leave the graph as it was. */
let last: { readonly key: string; readonly drawing: Drawing } | undefined;

function drawingOf(graph: Graph): Drawing {
  const key = JSON.stringify(graph);
  if (last?.key !== key) last = { key, drawing: draw(graph) };
  return last.drawing;
}

/** Draws the function at a position, or else the one before it, or else the first. Null if there is none. */
export function graphAt(
  snapshot: Snapshot,
  { position, marks, dominators }: Omit<GraphParams, "textDocument">,
): GraphAnswer | null {
  const { module } = snapshot;
  const offset = snapshot.offsetAt(position);
  const definitions = module.globals.filter(
    (global): global is FunctionValue => global.kind === "function" && global.bodySpan !== undefined,
  );
  const body = snapshot.bodyOf(lastFrom(definitions, offset) ?? definitions[0]);
  if (!body || body.blocks.length === 0) return null;

  const inside = marks
    .map(({ range, ...mark }) => ({ ...mark, span: snapshot.spanOf(range) }))
    .filter(({ span }) => span.start >= body.start && span.start < body.end);
  const whole = graphOf(module, body, inside, dominators);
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
  };
}
