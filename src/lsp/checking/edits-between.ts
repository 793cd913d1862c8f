import { diffArrays } from "diff";
import type { Position, TextEdit } from "vscode-languageserver";

/** The search for the fewest edits is quadratic in their number. Past this many lines, one edit replaces everything. */
const maxEditLength = 2000;

function linesOf(text: string): string[] {
  return text.match(/[^\r\n]*(?:\r\n?|\n)|[^\r\n]+/g) ?? [];
}

/** Edits of whole lines, which leave the cursor and the marks on all other lines where they are. */
export function editsBetween(before: string, after: string): TextEdit[] {
  const [old, lines] = [linesOf(before), linesOf(after)];
  const isOpenEnded = /[^\r\n]/.test(before.slice(-1));
  const startOf = (line: number): Position =>
    line === old.length && isOpenEnded ? { line: line - 1, character: old.at(-1)!.length } : { line, character: 0 };
  const changes = diffArrays(old, lines, { maxEditLength });
  if (!changes) return [{ range: { start: startOf(0), end: startOf(old.length) }, newText: after }];
  const edits: TextEdit[] = [];
  let open: TextEdit | undefined;
  let line = 0;
  for (const { added, removed, value } of changes) {
    if (!added && !removed) open = undefined;
    else if (!open) edits.push((open = { range: { start: startOf(line), end: startOf(line) }, newText: "" }));
    if (added) open!.newText += value.join("");
    else line += value.length;
    if (removed) open!.range.end = startOf(line);
  }
  return edits;
}
