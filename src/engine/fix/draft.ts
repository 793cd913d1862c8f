import { LineIndex } from "../../source/positions.js";
import { Byte } from "../../source/byte.js";
import type { Finding, OfferedFix } from "../finding.js";
import { followsHelp } from "./guesses.js";
import { edited, type Provenance } from "./rewrite.js";

/** A text on the way to being mended, with all that the guard finds in it. */
export interface Draft {
  readonly text: Uint8Array;
  readonly findings: readonly Finding[];
  /** How many fixes have been applied. */
  readonly fixed: number;
  /** The rewrites that led here from the file as it was, oldest first. */
  readonly steps: readonly Provenance[];
}

/** Where a byte of a draft stood in an earlier one, or else `edited`. */
export function originIn(earlier: Draft, later: Draft, offset: number): number {
  let origin = offset;
  for (let index = later.steps.length - 1; index >= earlier.steps.length && origin !== edited; index--) {
    origin = later.steps[index]!.origin(origin);
  }
  return origin;
}

/** An offset of a draft if a later one still has its byte, or else `edited`. */
function survivorIn(earlier: Draft, later: Draft, offset: number): number {
  let moved = offset;
  for (let index = earlier.steps.length; index < later.steps.length && moved !== edited; index++) {
    moved = later.steps[index]!.destination(moved);
  }
  return moved === edited ? edited : offset;
}

/**
 * The errors of a later draft that an earlier one did not have. An error is an old one if its rule reported the same byte
 * before, if both lie in edited text, or if it is the next place of a cause whose first place was edited.
 */
export function addedErrors(earlier: Draft, later: Draft, isError: (rule: string) => boolean): Finding[] {
  const errors = later.findings.filter(({ rule }) => isError(rule));
  if (errors.length === 0) return errors;
  const unmatched = new Map<string, number>();
  const editedCauses = new Set<string>();
  for (const { rule, span, cause, message } of earlier.findings) {
    const place = survivorIn(earlier, later, span.start);
    const key = `${rule} ${place}`;
    unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
    if (place === edited && cause !== undefined) editedCauses.add(`${rule} ${cause} ${message}`);
  }
  return errors.filter(({ rule, span, cause, message }) => {
    const key = `${rule} ${originIn(earlier, later, span.start)}`;
    const left = unmatched.get(key) ?? 0;
    if (left > 0) unmatched.set(key, left - 1);
    return left === 0 && !editedCauses.delete(`${rule} ${cause} ${message}`);
  });
}

/** Tells which fixes led from one draft to another by an edit of the line on which an error now stands. */
export function fixesByLine(
  fixes: readonly OfferedFix[],
  earlier: Draft,
  later: Draft,
): (error: Finding) => readonly OfferedFix[] {
  const [before, after] = [new LineIndex(earlier.text), new LineIndex(later.text)];
  const editors = new Map<number, OfferedFix[]>();
  // A guess may edit far from its finding, as a declaration does, and its harm then shows at the finding.
  const guessedAt = new Map(
    earlier.findings.flatMap(({ fix, span }) => (fix && followsHelp(fix) ? [[fix, [span]]] : [])),
  );
  for (const fix of fixes) {
    const places = [...fix.edits, ...(guessedAt.get(fix) ?? [])];
    for (const line of new Set(places.map(({ start }) => before.lineOf(start)))) {
      if (!editors.get(line)?.push(fix)) editors.set(line, [fix]);
    }
  }
  const known = new Map<number, readonly OfferedFix[]>();
  return ({ span }) => {
    const line = after.lineOf(span.start);
    if (!known.has(line)) {
      // The error itself may lie in new text, but the line end before it seldom does.
      const lineEnd = span.start === 0 ? -1 : later.text.lastIndexOf(Byte.LineFeed, span.start - 1);
      const origin = lineEnd < 0 ? edited : originIn(earlier, later, lineEnd);
      const isTraced = lineEnd < 0 || origin !== edited;
      known.set(line, (isTraced && editors.get(before.lineOf(lineEnd < 0 ? 0 : origin + 1))) || []);
    }
    return known.get(line)!;
  };
}

/** Of the fixes that led from one draft to another, those that edit a line on which one of its errors now stands. */
export function fixesNear(
  errors: readonly Finding[],
  fixes: readonly OfferedFix[],
  earlier: Draft,
  later: Draft,
): Set<OfferedFix> {
  return new Set([...new Set(errors.map(fixesByLine(fixes, earlier, later)))].flat());
}
