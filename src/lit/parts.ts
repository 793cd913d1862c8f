// A part of a test is checked as a text of its own, and reported with the places that it has in the file.
import { LimitError } from "../source/limits.js";
import { LineIndex } from "../source/positions.js";
import type { Span } from "../source/span.js";
import type { Finding } from "../engine/finding.js";

function shifted(finding: Finding, distance: number): Finding {
  const shift = <Place extends Span>(span: Place): Place => ({
    ...span,
    start: span.start + distance,
    end: span.end + distance,
  });
  const { span, related, fix, group, remedy, otherSites } = finding;
  return {
    ...finding,
    span: shift(span),
    related: related.map((place) => ({ ...place, span: shift(place.span) })),
    otherSites: otherSites?.map(shift),
    fix: fix && { ...fix, edits: fix.edits.map(shift) },
    remedy: remedy && { ...remedy, span: shift(remedy.span) },
    // Findings in different parts never share a cause.
    group: group === undefined ? undefined : `${distance} ${group}`,
  };
}

/** Runs an action on one part. A limit that the part passes is reported with the line that it has in the file. */
export function inPart(text: Uint8Array, { start, end }: Span, action: (part: Uint8Array) => Finding[]): Finding[] {
  try {
    return action(text.subarray(start, end)).map((finding) => shifted(finding, start));
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    const offset = start + error.offset;
    throw new LimitError(
      error.message.replace(/(?<= at line )\d+/, String(new LineIndex(text).lineOf(offset))),
      offset,
    );
  }
}
