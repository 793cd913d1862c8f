// Where assignment IDs are attached, across the functions of a module.
import { defineModuleAnalysis } from "../../../src/analysis/analysis.js";
import { isLiveAssignId } from "../../../src/analysis/metadata/debug-markers.js";
import type { Body } from "../../../src/ir/functions.js";
import { findAttachment, type MetadataNode } from "../../../src/ir/metadata.js";
import { allBodies, type Module } from "../../../src/ir/module.js";
import { findText, latin1Of } from "../../../src/source/bytes.js";
import type { Span } from "../../../src/source/span.js";

/** The first and the last place that an ID is attached; if both are in one function, all are. */
type Extremes<Place> = Map<number, [first: Place, last: Place]>;

function note<Place>(extremes: Extremes<Place>, id: number, place: Place): void {
  extremes.set(id, [extremes.get(id)?.[0] ?? place, place]);
}

const attachmentName = "!DIAssignID";
const lookahead = 64;

/** A search of the text, far cheaper than parsing all bodies again. It also finds comments and strings. */
const mentions = defineModuleAnalysis(({ source: whole, globals }) => {
  const offsets: Extremes<number> = new Map();
  const last = globals.findLast((global) => global.kind === "function" && global.bodySpan);
  const source = whole.subarray(0, last?.kind === "function" ? last.bodySpan!.end : 0);
  for (let at = findText(source, attachmentName); at >= 0; at = findText(source, attachmentName, at + 1)) {
    const after = at + attachmentName.length;
    const id = /^\s*!\s*(\d+)/.exec(latin1Of(source, after, after + lookahead))?.[1];
    if (id !== undefined) note(offsets, Number(id), at);
  }
  return offsets;
});

const attachments = defineModuleAnalysis((module) => {
  const spans: Extremes<Span> = new Map();
  for (const { blocks } of allBodies(module)) {
    for (const instruction of blocks.flatMap(({ instructions }) => instructions)) {
      const found = findAttachment(instruction.attachments, "DIAssignID");
      if (found && isLiveAssignId(found)) note(spans, found.node.id, { start: found.start, end: found.end });
    }
  }
  return spans;
});

/** A place where the ID is attached to an instruction, and if `body` is given, one outside it. */
export function findAssignment(id: MetadataNode, module: Module, body?: Body): Span | undefined {
  const counts = (offset: number): boolean => body === undefined || offset < body.start || offset >= body.end;
  if (!mentions(module).get(id.id)?.some(counts)) return undefined;
  return attachments(module)
    .get(id.id)
    ?.find(({ start }) => counts(start));
}
