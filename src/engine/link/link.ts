import { Program, type LinkedFile } from "../../analysis/link/program.js";
import type { Finding } from "../finding.js";
import { makeFinding } from "../own-findings.js";
import type { RuleSet } from "../settings/rule-set.js";
import { isProgramRule } from "./program-rule.js";

/**
 * Compares files as the parts of one program. Every rule runs, since each file has its own levels and suppression
 * comments: hand a file's findings to `Checker.inspect`.
 */
export function link(ruleSet: RuleSet, files: readonly LinkedFile[]): Map<LinkedFile, Finding[]> {
  const program = new Program(files);
  const findings = new Map<LinkedFile, Finding[]>();
  for (const rule of ruleSet.rules.filter(isProgramRule)) {
    rule.program(program, ({ at, other, notes = [], ...texts }) => {
      const elsewhere = other ? [{ message: other.message, span: other.at.item.range, path: other.at.file.path }] : [];
      if (!findings.has(at.file)) findings.set(at.file, []);
      findings.get(at.file)!.push(makeFinding({ rule: rule.id, span: at.item.span, notes, elsewhere, ...texts }));
    });
  }
  return findings;
}
