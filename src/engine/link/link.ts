import { Program, type LinkedFile } from "../../analysis/link/program.js";
import type { Span } from "../../source/span.js";
import type { RelatedLocation } from "../diagnostic.js";
import type { Finding } from "../finding.js";
import { Origins } from "../origins/origins.js";
import { makeFinding } from "../own-findings.js";
import type { RuleSet } from "../settings/rule-set.js";
import { isProgramRule } from "./program-rule.js";

/**
 * Compares files as the parts of one program. Every rule runs, since each file has its own levels and suppression
 * comments: hand a file's findings to `Checker.inspect`.
 * @param textOf gives the decoded text of a file that a finding in another points at. It is asked once for each.
 */
export function link(
  ruleSet: RuleSet,
  files: readonly LinkedFile[],
  textOf?: (file: LinkedFile) => Uint8Array | undefined,
): Map<LinkedFile, Finding[]> {
  const program = new Program(files);
  const findings = new Map<LinkedFile, Finding[]>();
  const pointedAt = new Map<LinkedFile, (readonly [RelatedLocation, Span])[]>();
  for (const rule of ruleSet.rules.filter(isProgramRule)) {
    rule.program(program, ({ at, other, notes = [], ...texts }) => {
      const elsewhere = other ? [{ message: other.message, span: other.at.item.range, path: other.at.file.path }] : [];
      if (other) {
        if (!pointedAt.has(other.at.file)) pointedAt.set(other.at.file, []);
        pointedAt.get(other.at.file)!.push([elsewhere[0]!, other.at.item.span]);
      }
      if (!findings.has(at.file)) findings.set(at.file, []);
      findings.get(at.file)!.push(makeFinding({ rule: rule.id, span: at.item.span, notes, elsewhere, ...texts }));
    });
  }
  for (const [file, places] of pointedAt) {
    const text = textOf?.(file);
    const origins = text && new Origins(text);
    for (const [place, span] of places) Object.assign(place, origins?.of(span));
  }
  return findings;
}
