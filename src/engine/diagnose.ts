// Turns findings, in byte offsets, into diagnostics, in lines and columns.
import { shortenNames } from "../ir/wording.js";
import { readSpeltBytes } from "../source/bytes.js";
import { LineIndex } from "../source/positions.js";
import type { Inspection } from "./checker.js";
import type { Diagnostic, RelatedLocation, Severity, SuggestedFix } from "./diagnostic.js";
import { sharedCause, type Finding, type OfferedFix, type RelatedSpan } from "./finding.js";
import { isSafe } from "./fix/kinds.js";
import { Origins } from "./origins/origins.js";
import { joinRepetitions } from "./repetitions.js";

function suggest(fix: OfferedFix, lines: LineIndex): SuggestedFix {
  const texts = fix.edits.map(({ text }) => readSpeltBytes(text));
  const stated = texts.includes(undefined) ? [] : fix.edits;
  const edits = stated.map((edit, index) => ({ span: lines.range(edit), text: texts[index]! }));
  const [description, safe] = [shortenNames(fix.description), isSafe(fix)];
  return "kind" in fix ? { description, safe, kind: fix.kind, edits } : { description, safe, edits };
}

export function diagnose({ text, findings }: Inspection, severityOf: (rule: string) => Severity): Diagnostic[] {
  if (findings.length === 0) return [];
  const lines = new LineIndex(text);
  const origins = new Origins(text, lines);
  const locate = ({ message, span }: RelatedSpan): RelatedLocation => ({
    message: shortenNames(message),
    span: lines.range(span),
    ...origins.of(span),
  });
  // Listing the edits for all sites at each of them would be quadratic.
  const listed = new Set<OfferedFix>();
  const suggestOnce = (finding: Finding, fix: OfferedFix): SuggestedFix => {
    if (sharedCause(finding) === undefined) return suggest(fix, lines);
    const edits = listed.has(fix) ? [] : fix.edits;
    listed.add(fix);
    return suggest({ ...fix, edits }, lines);
  };
  return joinRepetitions(findings).map((finding) => {
    const { rule, message, span, label, related, elsewhere = [], notes, help, fix, group, remedy } = finding;
    return {
      rule,
      severity: severityOf(rule),
      message: shortenNames(message),
      span: lines.range(span),
      ...origins.of(span),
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
