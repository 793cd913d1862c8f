import { encode } from "../../source/encoding.js";
import { LimitError } from "../../source/limits.js";
import { Checker, type Inspection } from "../checker.js";
import type { Finding, Fix } from "../finding.js";
import { OwnRule } from "../own-rules.js";
import { Rewrite, withoutConflicts } from "./rewrite.js";
import { mergeSettings } from "../settings.js";

export interface Mending {
  /** The mended file; the very input if nothing was fixed. */
  readonly output: Buffer;
  /** How many fixes were applied. */
  readonly fixed: number;
  readonly before: Inspection;
  readonly after: Inspection;
}

/** A text with all that the guard finds in it. */
interface Draft {
  readonly text: Buffer;
  readonly findings: readonly Finding[];
  readonly fixed: number;
}

/** Fixes that have not settled by then are undoing each other. */
const maxPasses = 32;

/** Finding the fixes that do harm takes a check of the whole file for each try, so large files get fewer. */
function trialsFor(text: Buffer): number {
  return Math.max(4, Math.min(256, Math.floor(2 ** 24 / text.length)));
}

/** Applies fixes until none is left that can be kept. A pass depends on its text alone, so a second run changes nothing. */
export class Fixer {
  /** Also runs the rules of LLVM's that are switched off or lowered: no setting lets a fix break a file. */
  private readonly guard: Checker;

  constructor(
    private readonly checker: Checker,
    private readonly unsafe: boolean,
  ) {
    const rules = Object.fromEntries(checker.ruleSet.errorRules.map(({ id, level }) => [id, level]));
    this.guard = new Checker(checker.ruleSet, mergeSettings([checker.settings, { rules }]), checker.analyzer);
  }

  /** @throws LimitError */
  mend(bytes: Buffer): Mending {
    const before = this.checker.inspect(bytes);
    if (before.encoding?.lossless === false || !before.findings.some(this.isWanted)) {
      return { output: bytes, fixed: 0, before, after: before };
    }
    const { text, fixed } = this.settle(before.text);
    const recodes = before.findings.some(({ rule }) => rule === OwnRule.encoding);
    const changed = recodes || fixed > 0;
    const output = !changed ? bytes : before.encoding && !recodes ? encode(text, before.encoding) : text;
    const left = changed ? this.checker.inspect(output) : before;
    const after = { ...left, findings: left.findings.map((finding) => this.withoutRefusedFix(finding)) };
    return { output, fixed: fixed + Number(recodes), before, after };
  }

  private readonly isWanted = ({ fix }: Finding): boolean => fix !== undefined && (fix.safe || this.unsafe);

  private withoutRefusedFix(finding: Finding): Finding {
    if (!this.isWanted(finding)) return finding;
    const note = "its fix was not kept: the file would have an error that it does not have now";
    return { ...finding, fix: undefined, notes: [...finding.notes, note] };
  }

  private settle(text: Buffer): Draft {
    const first: Draft = { text, findings: this.guard.analyze(text), fixed: 0 };
    let draft = first;
    for (let pass = 0; pass < maxPasses; pass++) {
      const next = this.pass(draft);
      if (next === draft) return draft;
      draft = next;
    }
    return first;
  }

  /** Tries all fixes at once, and halves a group that does harm until the harmful ones stand alone. */
  private pass(draft: Draft): Draft {
    const wanted = this.checker.select(draft.text, draft.findings).filter(this.isWanted);
    const groups = [wanted.map(({ fix }) => fix!)];
    let kept: Fix[] = [];
    let best = draft;
    for (let trial = 0; trial < groups.length && trial < trialsFor(draft.text); trial++) {
      const group = groups[trial]!;
      const fixes = withoutConflicts([...kept, ...group], draft.text.length);
      if (fixes.length === kept.length) continue;
      const next = this.attempt(draft, fixes);
      if (next) [kept, best] = [fixes, next];
      else if (group.length > 1) groups.push(group.slice(0, group.length >> 1), group.slice(group.length >> 1));
    }
    return best;
  }

  private attempt(draft: Draft, fixes: readonly Fix[]): Draft | undefined {
    const rewrite = new Rewrite(draft.text, fixes);
    if (rewrite.text.equals(draft.text)) return undefined;
    try {
      const findings = this.guard.analyze(rewrite.text);
      if (this.addsError(draft.findings, findings, rewrite)) return undefined;
      return { text: rewrite.text, findings, fixed: draft.fixed + fixes.length };
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    }
  }

  /** An error is an old one if its rule reported the same byte before, or if both lie in edited text. */
  private addsError(before: readonly Finding[], after: readonly Finding[], rewrite: Rewrite): boolean {
    const unmatched = new Map<string, number>();
    for (const { rule, span } of before) {
      const key = `${rule} ${rewrite.survivor(span.start)}`;
      unmatched.set(key, (unmatched.get(key) ?? 0) + 1);
    }
    return after.some(({ rule, span }) => {
      if (this.guard.severityOf(rule) !== "error") return false;
      const key = `${rule} ${rewrite.origin(span.start)}`;
      const left = unmatched.get(key) ?? 0;
      unmatched.set(key, left - 1);
      return left === 0;
    });
  }
}
