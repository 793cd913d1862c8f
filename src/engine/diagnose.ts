// Turns findings, in byte offsets, into diagnostics, in lines and columns.
import { isUtf8 } from "node:buffer";
import { shortenNames } from "../ir/wording.js";
import { LineIndex } from "../source/positions.js";
import type { Inspection } from "./checker.js";
import type { Diagnostic, RelatedLocation, Severity, SuggestedFix } from "./diagnostic.js";
import { sharedCause, type Finding, type OfferedFix, type RelatedSpan } from "./finding.js";
import { isSafe } from "./fix/kinds.js";

function suggest(fix: OfferedFix, lines: LineIndex): SuggestedFix {
  const { edits } = fix;
  const head = {
    description: shortenNames(fix.description),
    safe: isSafe(fix),
    ...("kind" in fix && { kind: fix.kind }),
  };
  const texts = edits.map(({ text }) => Buffer.from(text, "latin1"));
  if (!texts.every((text) => isUtf8(text))) return { ...head, edits: [] };
  return {
    ...head,
    edits: edits.map((edit, index) => ({ span: lines.range(edit), text: texts[index]!.toString() })),
  };
}

export function diagnose({ text, findings }: Inspection, severityOf: (rule: string) => Severity): Diagnostic[] {
  if (findings.length === 0) return [];
  const lines = new LineIndex(text);
  const locate = ({ message, span }: RelatedSpan): RelatedLocation => ({
    message: shortenNames(message),
    span: lines.range(span),
  });
  // Listing the edits for all sites at each of them would be quadratic.
  const listed = new Set<OfferedFix>();
  const suggestOnce = (finding: Finding, fix: OfferedFix): SuggestedFix => {
    if (sharedCause(finding) === undefined) return suggest(fix, lines);
    const edits = listed.has(fix) ? [] : fix.edits;
    listed.add(fix);
    return suggest({ ...fix, edits }, lines);
  };
  return findings.map((finding) => {
    const { rule, message, span, label, related, elsewhere = [], notes, help, fix, group, remedy } = finding;
    return {
      rule,
      severity: severityOf(rule),
      message: shortenNames(message),
      span: lines.range(span),
      ...(label !== undefined && { label: shortenNames(label) }),
      related: [
        ...related.map(locate),
        ...elsewhere.map((place) => ({ ...place, message: shortenNames(place.message) })),
      ],
      notes: notes.map(shortenNames),
      ...(help !== undefined && { help: shortenNames(help) }),
      ...(fix && { fix: suggestOnce(finding, fix) }),
      ...(group !== undefined && { group }),
      ...(remedy && { remedy: locate(remedy) }),
    };
  });
}
