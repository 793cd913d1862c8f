import { removeStatement } from "../../source/edits.js";
import { startOfOwnLine } from "../../source/own-lines.js";
import { LineIndex } from "../../source/positions.js";
import { fixOfGuess } from "../fix/guesses.js";
import { OwnRule, RunRule } from "../own-rules.js";
import { rulesOfGroup } from "../settings/rule-groups.js";
import type { RuleSet } from "../settings/rule-set.js";
import { readDirectives, type Directive } from "./directives.js";
import { definesMain, mayHideRunFault } from "./run-faults.js";
import { mergeFindings, sharedCause, type Finding } from "../finding.js";
import { sparing } from "../fix/offers.js";
import { makeFinding } from "../own-findings.js";

const places = { line: "on this line", "next-line": "on the next line", file: "in this file" };
const wholeFile = 0;
/** A check cannot tell whether a comment would hide a fault of a run. */
const neverUnused = new Set<string>([OwnRule.unusedSuppression, ...Object.values(RunRule)]);

function keyOf(line: number, rule: string | undefined): string {
  return `${line} ${rule ?? ""}`;
}

function unusedFinding(source: Uint8Array, { start, end, scope, rule, removable }: Directive): Finding {
  return makeFinding({
    rule: OwnRule.unusedSuppression,
    span: { start, end },
    message: `there is no ${rule === undefined ? "" : `\`${rule}\` `}finding to suppress ${places[scope]}`,
    help: "remove it",
    fix: fixOfGuess(source, {
      span: removable,
      guess: startOfOwnLine(source, removable.start) === undefined ? "" : [removeStatement(source, removable)],
    }),
  });
}

/** Drops the findings that are off or suppressed, and adds findings on the comments that are wrong or hide nothing. */
export function applySuppressions(
  source: Uint8Array,
  found: readonly Finding[],
  ruleSet: RuleSet,
  isOn: (rule: string) => boolean,
): Finding[] {
  const findings = found.filter(({ rule }) => isOn(rule));
  const { directives, faults } = readDirectives(source, ruleSet);
  if (directives.length + faults.length === 0) return findings;

  const lines = new LineIndex(source);
  const rulesOf = ({ rule }: Directive): readonly (string | undefined)[] =>
    (rule && rulesOfGroup(rule, ruleSet)) || [rule];
  const keysOf = (directive: Directive): string[] => {
    const line = directive.scope === "file" ? wholeFile : lines.lineOf(directive.target);
    return rulesOf(directive).map((rule) => keyOf(line, rule));
  };
  const suppressed = new Set(directives.flatMap(keysOf));
  const used = new Set<string>();
  const isKept = ({ rule, span }: Finding, names: readonly (string | undefined)[]): boolean => {
    if (rule === OwnRule.internal) return true;
    const keys = [lines.lineOf(span.start), wholeFile].flatMap((line) => names.map((name) => keyOf(line, name)));
    const matching = keys.filter((key) => suppressed.has(key));
    for (const key of matching) used.add(key);
    return matching.length === 0;
  };
  // A comment that names no rule must not hide the finding that says it is unused.
  const isKeptOnComment = (finding: Finding): boolean => isOn(finding.rule) && isKept(finding, [finding.rule]);

  const isNotSuppressed = (finding: Finding): boolean => isKept(finding, [finding.rule, finding.foundBy, undefined]);
  // A harmless finding is off by default, but a comment that was written for it is still in use.
  for (const finding of found) if (finding.foundBy !== undefined && !isOn(finding.rule)) isNotSuppressed(finding);

  const isFirstKept = new Map<string, boolean>();
  const hidden: Finding[] = [];
  const kept = findings.filter((finding) => {
    const isShown = isNotSuppressed(finding);
    if (!isShown) hidden.push(finding);
    const cause = sharedCause(finding);
    if (cause === undefined) return isShown;
    if (!isFirstKept.has(cause)) isFirstKept.set(cause, isShown);
    return isShown && isFirstKept.get(cause);
  });
  const keptFaults = faults.filter(isKeptOnComment);
  const canBeUnused = (rule: string | undefined): boolean =>
    rule === undefined || (isOn(rule) && !neverUnused.has(rule));
  let isProgram: boolean | undefined;
  const mayServeRun = (directive: Directive): boolean =>
    mayHideRunFault(lines, directive) && (isProgram ??= definesMain(lines));
  const unused = directives
    .filter((directive) => rulesOf(directive).some(canBeUnused))
    .filter((directive) => !keysOf(directive).some((key) => used.has(key)) && !mayServeRun(directive))
    .map((directive) => unusedFinding(source, directive));
  return mergeFindings([...sparing(hidden, kept), ...keptFaults, ...unused.filter(isKeptOnComment)]);
}
