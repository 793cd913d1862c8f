// The protocol counts lines and columns from 0, and irsem from 1. Both count columns in UTF-16 code units.
import type { Position, Range } from "vscode-languageserver";
import type * as source from "../source/range.js";

export function toPosition({ line, column }: source.Position): Position {
  return { line: line - 1, character: column - 1 };
}

export function toRange({ start, end }: source.Range): Range {
  return { start: toPosition(start), end: toPosition(end) };
}

function isAfter(left: Position, right: Position): boolean {
  return (left.line - right.line || left.character - right.character) > 0;
}

export function touches(left: Range, right: Range): boolean {
  return !isAfter(left.start, right.end) && !isAfter(right.start, left.end);
}

export const startOfFile: Range = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

/** A byte-order mark takes a column in the editor, and none in the engine. */
export function countMarks(text: string): number {
  return /^\uFEFF*/.exec(text)![0].length;
}
