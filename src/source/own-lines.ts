import { Byte } from "./byte.js";
import { forwardSearch } from "./forward-search.js";
import type { Span } from "./span.js";

// Where text stands on its line, for error recovery and for fixes, which edit whole lines where they can.

function isBlank(byte: number | undefined): boolean {
  return byte === Byte.Space || byte === Byte.Tab;
}

export function isLineEnd(byte: number | undefined): boolean {
  return byte === Byte.LineFeed || byte === Byte.Return;
}

/** Where the spaces and tabs that end at `offset` start. */
export function startOfBlanks(source: Uint8Array, offset: number): number {
  let start = offset;
  while (isBlank(source[start - 1])) start--;
  return start;
}

/** The start of the line, if only indentation stands before `offset`. */
export function startOfOwnLine(source: Uint8Array, offset: number): number | undefined {
  const start = startOfBlanks(source, offset);
  return start === 0 || isLineEnd(source[start - 1]) ? start : undefined;
}

/** The lines of a span with their trailing comment and line end, if nothing else stands on them. */
export function ownLines(source: Uint8Array, span: Span): Span | undefined {
  const start = startOfOwnLine(source, span.start);
  let end = span.end;
  while (isBlank(source[end])) end++;
  if (source[end] === Byte.Semicolon) end = endOfLine(source, end);
  if (start === undefined || !isLineEnd(source[end])) return undefined;
  return { start, end: end + lineEndAt(source, end).length };
}

function scanToLineEnd(source: Uint8Array, from: number, limit = source.length): number {
  let at = from;
  while (at < limit && !isLineEnd(source[at])) at++;
  return at;
}

const farLineEnd = forwardSearch(scanToLineEnd);
const usualLineLength = 256;

/** Where the line that holds `from` ends. A whole module may stand on one line, and ask at each of its entities. */
export function endOfLine(source: Uint8Array, from: number): number {
  const limit = from + usualLineLength;
  const end = scanToLineEnd(source, from, Math.min(limit, source.length));
  return end === limit ? farLineEnd(source, end) : end;
}

/** The line end of the line that holds `offset`. */
export function lineEndAt(source: Uint8Array, offset: number): string {
  const end = endOfLine(source, offset);
  if (source[end] !== Byte.Return) return "\n";
  return source[end + 1] === Byte.LineFeed ? "\r\n" : "\r";
}
