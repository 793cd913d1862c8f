// Checks a module that the commands of a test read for several targets.
import type { GivenTarget } from "../syntax/parse-state.js";
import { mergeFindings, type Finding, type OfferedFix } from "../engine/finding.js";
import { heldBack } from "../engine/fix/offers.js";

/** Equal for findings that have the same fix at the same place. Many findings may share one long fix. */
function offerKeys(): (finding: Finding) => string {
  const numbers = new Map<string, number>();
  const byFix = new WeakMap<OfferedFix, number>();
  return ({ rule, span, fix }) => {
    if (!byFix.has(fix!)) {
      const text = JSON.stringify(fix);
      if (!numbers.has(text)) numbers.set(text, numbers.size);
      byFix.set(fix!, numbers.get(text)!);
    }
    return `${rule} ${span.start} ${byFix.get(fix!)}`;
  };
}

/** All findings for the first target, and the errors for the others. A fix stays only if each target offers it. */
export function findForEach(
  [first, ...others]: readonly GivenTarget[],
  find: (target: GivenTarget) => Finding[],
  isError: (finding: Finding) => boolean,
): Finding[] {
  const keyOf = offerKeys();
  let findings = find(first!);
  for (const target of others) {
    const found = find(target);
    const offers = new Set(found.filter(({ fix }) => fix).map(keyOf));
    const agreed = findings.map((finding) =>
      !finding.fix || offers.has(keyOf(finding)) ? finding : heldBack(finding, "the test's targets do not all need it"),
    );
    findings = mergeFindings([...agreed, ...found.filter(isError).map((error) => ({ ...error, fix: undefined }))]);
  }
  return findings;
}
