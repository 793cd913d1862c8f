import { FoldingRangeKind, type FoldingRange } from "vscode-languageserver";
import type { Span } from "../../source/span.js";
import { isFirstOnLine } from "../../syntax/lex/characters.js";
import { kindOf } from "../../syntax/lex/vocabulary.js";
import type { Snapshot } from "../snapshot.js";
import { commentsBefore } from "./comments.js";
import { labelledBlocks } from "./outline.js";

const closeBrace = kindOf("}");

function foldOf({ lines }: Snapshot, { start, end }: Span): FoldingRange {
  return { startLine: lines.lineOf(start) - 1, endLine: lines.lineOf(Math.max(start, end - 1)) - 1 };
}

/** One fold for each run of spans on neighbouring lines. */
function runsOf(snapshot: Snapshot, spans: readonly Span[], kind?: FoldingRangeKind): FoldingRange[] {
  const runs: FoldingRange[] = [];
  for (const span of spans) {
    const fold = foldOf(snapshot, span);
    const last = runs.at(-1);
    if (last && fold.startLine <= last.endLine + 1) last.endLine = fold.endLine;
    else runs.push({ ...fold, kind });
  }
  return runs;
}

function ownLineComments(snapshot: Snapshot): Span[] {
  const comments: Span[] = [];
  for (let token = 0; token <= snapshot.tokens.length; token++) {
    for (const comment of commentsBefore(snapshot, token)) {
      if (isFirstOnLine(snapshot.source, comment.start)) comments.push(comment);
    }
  }
  return comments;
}

/** Functions, blocks, definitions of several lines, and runs of comments and of metadata. */
export function foldingRanges(snapshot: Snapshot): FoldingRange[] {
  const { module, names, tokens } = snapshot;
  const code = names.scopes.flatMap((scope) => {
    // The closing brace stays in sight.
    const isClosed = tokens.kind(scope.nextToken - 1) === closeBrace;
    const end = tokens.endBefore(isClosed ? scope.nextToken - 1 : scope.nextToken);
    return [{ start: scope.start, end }, ...labelledBlocks(snapshot, scope)];
  });
  const variables = module.globals.filter(({ kind }) => kind === "variable");
  return [
    ...[...code, ...variables, ...module.typeDefinitions].map((span) => foldOf(snapshot, span)),
    ...runsOf(snapshot, module.nodes),
    ...runsOf(snapshot, ownLineComments(snapshot), FoldingRangeKind.Comment),
  ]
    .filter(({ startLine, endLine }) => endLine > startLine)
    .sort((left, right) => left.startLine - right.startLine);
}
