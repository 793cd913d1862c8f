import { containsText, equalBytes } from "../../source/bytes.js";
import { LimitError } from "../../source/limits.js";
import type { Checker } from "../checker.js";
import type { Finding, OfferedFix } from "../finding.js";
import { addedErrors, fixesNear, originIn, type Draft } from "./draft.js";
import { followsHelp, mendsSlip } from "./guesses.js";
import { isSafe } from "./kinds.js";
import { causing, Refusal } from "./refusal.js";
import { edited, rewrite, withoutConflicts } from "./rewrite.js";
import { withSlipsMended } from "./slips.js";

/** Fixes that have not settled by then are undoing each other. */
const maxPasses = 32;

/** Nor are fixes coming to an end that take a file past this size in pass after pass. */
function largestAfterFixes(text: Uint8Array): number {
  return 8 * text.length + 2 ** 21;
}

/** How often the errors that a fix brings to light may in turn be mended, before the fix is given up. */
const maxFollowUps = 3;

/** Finding the fixes that do harm takes a check of the whole file for each try, so large files get fewer. */
function trialsFor(text: Uint8Array): number {
  return Math.max(4, Math.min(256, Math.floor(2 ** 24 / text.length)));
}

/** Guesses do harm far more often than other fixes, and a file may have hundreds that do. */
const mostTrialsOfGuesses = 48;

/** Most errors come with a guess, so every check of a faulty file pays for these tries. */
function reviewTrialsFor(text: Uint8Array): number {
  return Math.min(12, Math.floor(2 ** 18 / text.length));
}

/** Such fixes get a pass of their own, before all others, so that they excuse no error of another fix. */
function mayRevealErrors(fix: OfferedFix): boolean {
  return fix.mayRevealErrors === true;
}

/** The search was allowed to check only so many bytes, and has not come to an end. */
export class OutOfBudget extends Error {}

/** Looks for the fixes of one file that can be kept. A pass depends on its text alone, so a second run changes nothing. */
export class FixSearch {
  private readonly reasons = new WeakMap<OfferedFix, string>();
  private readonly refusedAlone = new WeakSet<OfferedFix>();

  /**
   * @param guard also runs the rules of LLVM's that `checker` has switched off or lowered
   * @param budget how many bytes all checks together may read
   */
  constructor(
    private readonly checker: Checker,
    private readonly guard: Checker,
    private budget = Infinity,
  ) {}

  /** @throws LimitError, OutOfBudget */
  start(text: Uint8Array): Draft {
    return { text, findings: this.analyze(text), fixed: 0, steps: [] };
  }

  /** Applies fixes until none is left that can be kept, apart from those that follow a help. @throws OutOfBudget */
  settle(first: Draft, unsafe: boolean): Draft {
    return this.repeat(first, unsafe, (draft) => this.pass(draft, unsafe));
  }

  /** Goes on from a settled draft. Guesses come last, so that they cannot cost a file a fix that is more certain. */
  followHelps(settled: Draft): Draft {
    if (!this.offered(settled, true).some(followsHelp)) return settled;
    return this.repeat(settled, true, (draft) => {
      const next = draft === settled ? draft : this.pass(draft, true);
      if (next !== draft) return next;
      const guesses = this.offered(draft, true).filter(followsHelp);
      const readable = this.mendSlips(draft, guesses.filter(mendsSlip));
      const others = guesses.filter((fix) => !mendsSlip(fix));
      const trials = Math.min(mostTrialsOfGuesses, trialsFor(draft.text));
      return readable === draft ? this.keepHarmless(draft, others, trials) : readable;
    });
  }

  /** The findings whose guess proves harmful within a few tries. @throws OutOfBudget */
  withHarmfulGuess(draft: Draft): Finding[] {
    const guesses = this.offered(draft, true).filter((fix) => followsHelp(fix) && !mendsSlip(fix));
    this.keepHarmless(draft, guesses, reviewTrialsFor(draft.text));
    return draft.findings.filter(({ fix }) => fix && followsHelp(fix) && this.refusedAlone.has(fix));
  }

  /** Gives the first draft back if the passes come to no end. */
  private repeat(first: Draft, unsafe: boolean, step: (draft: Draft) => Draft): Draft {
    let draft = first;
    let largest = Infinity;
    for (let pass = 0; pass < maxPasses; pass++) {
      const next = step(draft);
      if (next === draft) return draft;
      draft = next;
      if (pass === 0) largest = largestAfterFixes(draft.text);
      if (draft.text.length > largest) break;
    }
    const reason = `the fixes of this file ${draft.text.length > largest ? "keep making it larger" : "undo each other"}`;
    for (const fix of this.offered(first, unsafe)) this.reasons.set(fix, reason);
    return first;
  }

  /** Why a fix that a settled draft still offers was not applied. */
  reasonAgainst(fix: OfferedFix): string {
    return this.reasons.get(fix) ?? "it does not change the file";
  }

  private analyze(text: Uint8Array): Finding[] {
    this.budget -= text.length;
    if (this.budget < 0) throw new OutOfBudget();
    return this.guard.analyze(text);
  }

  private offered({ text, findings }: Draft, unsafe: boolean): OfferedFix[] {
    return fixesOf(this.checker.select(text, findings), unsafe);
  }

  private pass(draft: Draft, unsafe: boolean): Draft {
    const offered = this.offered(draft, unsafe).filter((fix) => !followsHelp(fix));
    const revealing = offered.filter(mayRevealErrors);
    if (revealing.length > 0) {
      const outcome = this.attempt(draft, withoutConflicts(revealing, draft.text.length));
      if (!(outcome instanceof Refusal)) return outcome;
      for (const fix of revealing) this.reasons.set(fix, `it ${outcome.reason}`);
    }
    const others = offered.filter((fix) => !mayRevealErrors(fix));
    return this.keepHarmless(draft, others, trialsFor(draft.text));
  }

  private mendSlips(draft: Draft, guesses: readonly OfferedFix[]): Draft {
    try {
      return withSlipsMended(draft, guesses, trialsFor(draft.text), (from, fixes) => this.apply(from, fixes));
    } catch (error) {
      if (error instanceof LimitError) return draft;
      throw error;
    }
  }

  /** Tries all fixes at once, and splits a group that does harm until the harmful ones stand alone. */
  private keepHarmless(draft: Draft, offered: readonly OfferedFix[], trials: number): Draft {
    const groups = [offered];
    let kept: OfferedFix[] = [];
    let best = draft;
    for (let trial = 0; trial < groups.length && trial < trials; trial++) {
      const group = groups[trial]!;
      const fixes = group.length === 0 ? kept : withoutConflicts([...kept, ...group], draft.text.length);
      if (fixes.length === kept.length) continue;
      const outcome = this.attempt(draft, fixes);
      if (!(outcome instanceof Refusal)) {
        [kept, best] = [fixes, outcome];
        continue;
      }
      const reason = `${group.length > 1 ? "it or a fix that was tried with it" : "it"} ${outcome.reason}`;
      for (const fix of group) this.reasons.set(fix, reason);
      if (group.length > 1) groups.push(...outcome.split(group));
      else this.refusedAlone.add(group[0]!);
    }
    return best;
  }

  /** The draft after some fixes, or else what is wrong with them. */
  private attempt(draft: Draft, fixes: readonly OfferedFix[]): Draft | Refusal {
    const isError = (rule: string): boolean => this.guard.severityOf(rule) === "error";
    try {
      let next = this.apply(draft, fixes);
      // If the follow-ups undo the fix or each other, only this error tells what is wrong.
      let firstError: Finding | undefined;
      for (let round = 0; ; round++) {
        if (equalBytes(next.text, draft.text))
          return new Refusal(firstError ? causing(firstError) : "does not change the file");
        const added = addedErrors(draft, next, isError);
        if (added.length === 0 || fixes.every(mayRevealErrors))
          return this.shiftedSuppression(draft, next, fixes) ?? next;
        firstError ??= added[0]!;
        const wanted = new Set(round < maxFollowUps ? this.offered(next, false) : []);
        const followUps = fixesOf(added, false).filter((fix) => wanted.has(fix));
        if (followUps.length === 0) {
          const reason = causing(round < maxFollowUps ? added[0]! : firstError);
          return new Refusal(reason, fixesNear(added, fixes, draft, next));
        }
        next = this.apply(next, withoutConflicts(followUps, next.text.length));
      }
    } catch (error) {
      if (error instanceof LimitError) return new Refusal(`would take the file past a limit: ${error.message}`);
      throw error;
    }
  }

  /** A fix that splits or removes a line can leave a suppression comment at another finding than it was written for. */
  private shiftedSuppression(earlier: Draft, later: Draft, fixes: readonly OfferedFix[]): Refusal | undefined {
    if (!containsText(earlier.text, "irsem-disable-")) return undefined;
    if (fixes.every((fix) => "kind" in fix && fix.mendsSuppression)) return undefined;
    const showing = (draft: Draft): [place: string, isShown: boolean, finding: Finding][] => {
      const placeOf = ({ rule, span }: Finding): string => `${rule} ${originIn(earlier, draft, span.start)}`;
      const shown = new Set(this.checker.select(draft.text, draft.findings).map(placeOf));
      return draft.findings
        .filter(({ span }) => originIn(earlier, draft, span.start) !== edited)
        .map((finding) => [placeOf(finding), shown.has(placeOf(finding)), finding]);
    };
    const before = new Map(showing(earlier).map(([place, isShown]) => [place, isShown]));
    const shifted = showing(later).flatMap(([place, isShown, finding]) =>
      before.get(place) === !isShown ? finding : [],
    );
    if (shifted.length === 0) return undefined;
    return new Refusal("would change which findings a comment suppresses", fixesNear(shifted, fixes, earlier, later));
  }

  private apply(draft: Draft, fixes: readonly OfferedFix[]): Draft {
    const { text, provenance } = rewrite(draft.text, fixes);
    const findings = equalBytes(text, draft.text) ? draft.findings : this.analyze(text);
    return { text, findings, fixed: draft.fixed + fixes.length, steps: [...draft.steps, provenance] };
  }
}

/** Several findings may share one fix. */
export function fixesOf(findings: readonly Finding[], unsafe: boolean): OfferedFix[] {
  const fixes = new Set<OfferedFix>();
  for (const { fix } of findings) if (fix && (isSafe(fix) || unsafe)) fixes.add(fix);
  return [...fixes];
}
