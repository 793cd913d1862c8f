import type { InlayHint, Range } from "vscode-languageserver";
import type { NumberedLocal } from "../../ir/functions.js";
import { namingEdit, numbered } from "../names/spelling.js";
import type { Snapshot } from "../snapshot.js";

const nouns = { parameter: "parameter", instruction: "result", block: "block" };

function hintFor(snapshot: Snapshot, { definition, number }: NumberedLocal): InlayHint {
  const edit = namingEdit(snapshot.source, definition, numbered(number));
  const isParameter = definition.kind === "parameter";
  return {
    position: snapshot.positionAt(edit.start),
    label: edit.text.trim(),
    tooltip: `This ${nouns[definition.kind]} has no name, so it takes the next number.`,
    paddingLeft: isParameter,
    paddingRight: !isParameter,
    textEdits: [snapshot.textEdit(edit)],
  };
}

/** The numbers that parameters, blocks and results take without their being written. */
export function inlayHints(snapshot: Snapshot, range: Range): InlayHint[] {
  const { start, end } = snapshot.spanOf(range);
  return snapshot.names.scopes
    .filter((scope) => scope.start <= end && scope.end >= start)
    .flatMap(({ parsed }) =>
      (snapshot.bodyOf(parsed)?.numbered ?? [])
        .filter(({ written, definition }) => !written && definition.end >= start && definition.start <= end)
        .map((local) => hintFor(snapshot, local)),
    );
}
