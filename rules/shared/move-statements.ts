import { startOfSuppressions } from "../../src/engine/fix/comments.js";
import type { Instruction } from "../../src/ir/instructions.js";
import { insert, inTextOrder, remove, type Edit } from "../../src/source/edits.js";
import { lineEndAt, ownLines, startOfOwnLine } from "../../src/source/own-lines.js";
import { sliceText, type Span } from "../../src/source/span.js";

/**
 * Moves instructions to just before an earlier one, each with its comments.
 * @param renumbered further edits in written order, of which those inside a moved instruction move with it
 */
export function moveBefore(
  source: Uint8Array,
  before: Instruction,
  instructions: readonly Instruction[],
  renumbered: readonly Edit[],
): Edit[] {
  const head = (before.records[0] ?? before).start;
  const lineStart = startOfOwnLine(source, head);
  const pending = renumbered.toReversed();
  const edits: Edit[] = [];
  const textOf = (span: Span): string => {
    let [text, from] = ["", span.start];
    for (let edit = pending.at(-1); edit && edit.start < span.end; edit = pending.at(-1)) {
      pending.pop();
      if (edit.start < span.start) edits.push(edit);
      else [text, from] = [text + sliceText(source, { start: from, end: edit.start }) + edit.text, edit.end];
    }
    return text + sliceText(source, { start: from, end: span.end });
  };
  const moved = instructions.map((instruction) => {
    const lines = lineStart === undefined ? undefined : ownLines(source, instruction);
    const span = lines ? { start: startOfSuppressions(source, lines.start), end: lines.end } : instruction;
    const text = textOf(span);
    edits.push(remove(span));
    if (lines) return text;
    return lineStart === undefined
      ? `${text} `
      : sliceText(source, { start: lineStart, end: head }) + text + lineEndAt(source, head);
  });
  return inTextOrder([insert(lineStart ?? head, moved.join("")), ...edits, ...pending]);
}
