import type { Checker } from "../engine/checker.js";
import { Fixer } from "../engine/fix/fixer.js";
import { isAddedRule } from "../engine/settings/rule-set.js";
import { LineIndex } from "../source/positions.js";

export interface RefusedFix {
  readonly line: number;
  readonly rule: string;
  readonly reason: string;
}

/** The fixes of plugins that `--fix --unsafe-fixes` would not keep. */
export function refusedFixes(checker: Checker, text: Uint8Array): RefusedFix[] {
  const added = new Set(checker.ruleSet.rules.filter(isAddedRule).map(({ id }) => id));
  if (added.size === 0) return [];
  const offered = checker.inspect(text);
  const reviewed = new Fixer(checker, true).review(offered).findings;
  const lines = new LineIndex(offered.text);
  return offered.findings.flatMap(({ rule, span, fix }, index) => {
    const { fix: kept, notes } = reviewed[index]!;
    return added.has(rule) && fix && !kept ? [{ line: lines.range(span).start.line, rule, reason: notes.at(-1)! }] : [];
  });
}
