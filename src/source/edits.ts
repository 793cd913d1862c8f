// Changes of a text, as fixes and the editor make them.
import { lineEndAt, ownLines, startOfBlanks, startOfOwnLine } from "./own-lines.js";
import { sliceText, type Span } from "./span.js";

/** Replaces a span with `text`, one character per byte. */
export interface Edit extends Span {
  readonly text: string;
}

export function replace({ start, end }: Span, text: string): Edit {
  return { start, end, text };
}

export function insert(offset: number, text: string): Edit {
  return { start: offset, end: offset, text };
}

export function remove(span: Span): Edit {
  return replace(span, "");
}

/** Sorts edits by their starts, in place. Those that start together keep their order. */
export function inTextOrder(edits: Edit[]): Edit[] {
  return edits.sort((left, right) => left.start - right.start);
}

/** Sorts edits, and drops each that lies within another. */
export function outermostEdits(edits: readonly Edit[]): Edit[] {
  let covered = 0;
  return edits
    .toSorted((left, right) => left.start - right.start || right.end - left.end)
    .filter(({ start, end }) => {
      if (start < covered) return false;
      covered = end;
      return true;
    });
}

/** Removes a keyword and the space after it. */
export function removeWord(source: Uint8Array, { start, end }: Span): Edit {
  return { start, end: sliceText(source, { start: end, end: end + 1 }) === " " ? end + 1 : end, text: "" };
}

/** Removes a flag or an attribute, and the blanks before it. */
export function removeQualifier(source: Uint8Array, { start, end }: Span): Edit {
  const standsApart = /^[\s,)]?$/.test(sliceText(source, { start: end, end: end + 1 }));
  const takesBlanks = standsApart && startOfOwnLine(source, start) === undefined;
  return { start: takesBlanks ? startOfBlanks(source, start) : start, end, text: "" };
}

/** Removes a statement, and its line unless a comment or another statement stands there. */
export function removeStatement(source: Uint8Array, statement: Span): Edit {
  const lines = ownLines(source, statement);
  if (!lines) return remove(statement);
  const hasComment = sliceText(source, { start: statement.end, end: lines.end }).includes(";");
  return hasComment ? removeWord(source, statement) : remove(lines);
}

/** What separates a new statement from `neighbour`: a line end and the same indentation, or a space within a line. */
export function statementSeparator(source: Uint8Array, neighbour: Span): string {
  const start = startOfOwnLine(source, neighbour.start);
  return start === undefined ? " " : lineEndAt(source, start) + sliceText(source, { start, end: neighbour.start });
}

export function insertBefore(source: Uint8Array, statement: Span, added: readonly string[]): Edit {
  const separator = statementSeparator(source, statement);
  return insert(statement.start, added.map((text) => text + separator).join(""));
}
