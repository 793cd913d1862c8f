// What becomes of the fixes between the rules that make them and the report.
import { partitionPoint } from "../../source/search.js";
import type { Finding, Fix, OfferedFix } from "../finding.js";
import { keepingComments } from "./comments.js";
import { followsHelp } from "./guesses.js";

/** The finding without its fix, and with a note that says why. */
export function heldBack(finding: Finding, reason: string): Finding {
  if (followsHelp(finding.fix!)) return { ...finding, fix: undefined };
  const note = `its fix (${finding.fix!.description}) is not kept: ${reason}`;
  return { ...finding, fix: undefined, notes: [...finding.notes, note] };
}

/** Findings that share a fix also share what takes its place. A string is the reason to hold the fix back. */
function mapFixes(findings: Finding[], change: (fix: Fix) => Fix | string): Finding[] {
  const outcomes = new Map<Fix, Fix | string>();
  return findings.map((finding) => {
    const { fix } = finding;
    if (!fix || !("kind" in fix)) return finding;
    const outcome = outcomes.get(fix) ?? change(fix);
    outcomes.set(fix, outcome);
    if (outcome === fix) return finding;
    return typeof outcome === "string" ? heldBack(finding, outcome) : { ...finding, fix: outcome };
  });
}

/** For when all rules have run, since only then a fix of many places is whole. */
export function finishFixes(source: Uint8Array, findings: Finding[]): Finding[] {
  return mapFixes(findings, (fix) => {
    if (fix.obstacle !== undefined) return fix.obstacle;
    const edits = keepingComments(source, fix.edits);
    return edits === fix.edits ? fix : { ...fix, edits };
  });
}

/** Takes the places of suppressed findings, which are in written order, out of the fixes that they share with others. */
export function sparing(suppressed: readonly Finding[], findings: Finding[]): Finding[] {
  const places = new Map<OfferedFix, number[]>();
  for (const { fix, span } of suppressed) if (fix && !places.get(fix)?.push(span.start)) places.set(fix, [span.start]);
  if (places.size === 0) return findings;
  return mapFixes(findings, (fix) => {
    const spared = places.get(fix);
    if (!spared) return fix;
    if (!fix.isDivisible) return "it would also change a place whose finding is suppressed";
    const nextFrom = (start: number): number => spared[partitionPoint(spared, (place) => place < start)] ?? Infinity;
    return { ...fix, edits: fix.edits.filter(({ start, end }) => nextFrom(start) >= end) };
  });
}
