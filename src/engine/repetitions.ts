// One wrong declaration is one finding, however often it is called. The calls are joined only for the report, so that
// comments and fixes still deal with each by itself.
import type { Finding, OfferedFix } from "./finding.js";

function joinFixes(findings: readonly Finding[]): OfferedFix | undefined {
  const fixes = findings.flatMap(({ fix }) => fix ?? []);
  // The fix of each call may rewrite the declaration, which must happen only once.
  const edits = new Map(fixes.flatMap((fix) => fix.edits).map((edit) => [`${edit.start} ${edit.end}`, edit]));
  return fixes[0] && { ...fixes[0], edits: [...edits.values()] };
}

function join(findings: readonly Finding[]): Finding {
  const first = findings[0]!;
  if (findings.length === 1) return first;
  const calls = findings
    .slice(1)
    .map(({ repetition }) => ({ span: repetition!.call, message: "this call has the same fault" }));
  const { remedy } = first;
  const related = first.related.map((place) =>
    place.span.start === remedy?.span.start
      ? { ...place, message: `to mend all ${findings.length} at once, ${remedy.message}` }
      : place,
  );
  const otherSites = findings.slice(1).map(({ span }) => span);
  return { ...first, related: [...related, ...calls], otherSites, fix: joinFixes(findings) };
}

/** The first finding of each repeated fault gets the other calls as related places, and their edits in its fix. */
export function joinRepetitions(findings: readonly Finding[]): Finding[] {
  const byFault = new Map<string | number, Finding[]>();
  findings.forEach((finding, index) => {
    const key = finding.repetition ? `${finding.rule}:${finding.repetition.key}` : index;
    if (!byFault.get(key)?.push(finding)) byFault.set(key, [finding]);
  });
  return [...byFault.values()].map(join);
}
