// Edits that the fixes of several rules make.
import type { Edit } from "../../src/engine/finding.js";
import type { Body, NumberedLocal } from "../../src/ir/functions.js";
import type { Module } from "../../src/ir/module.js";
import { ownLines } from "../../src/source/own-lines.js";
import { sliceText, type Span } from "../../src/source/span.js";
import { renumber } from "./renumbering.js";

/** Removes a keyword and the space after it. */
export function removeWord(source: Uint8Array, { start, end }: Span): Edit {
  return { start, end: sliceText(source, { start: end, end: end + 1 }) === " " ? end + 1 : end, text: "" };
}

/** Removes a statement, and its line unless a comment or another statement stands there. */
export function removeStatement(source: Uint8Array, statement: Span): Edit {
  const lines = ownLines(source, statement);
  if (!lines) return { start: statement.start, end: statement.end, text: "" };
  const hasComment = sliceText(source, { start: statement.end, end: lines.end }).includes(";");
  return hasComment ? removeWord(source, statement) : { start: lines.start, end: lines.end, text: "" };
}

/** Numbers a body's unnamed values and blocks anew, given those that remain, in the order that they will have. */
export function renumberInOrder(module: Module, body: Body, order: readonly NumberedLocal[]): Edit[] | undefined {
  const numbers = new Map<NumberedLocal, number>();
  let next = 0;
  for (const local of order) {
    if (local.definition.kind === "parameter") next = local.number + 1;
    else numbers.set(local, next++);
  }
  return renumber(module, body, numbers);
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
