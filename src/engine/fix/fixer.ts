import { encode } from "../../source/encoding.js";
import type { Checker, Inspection } from "../checker.js";
import type { Finding, OfferedFix } from "../finding.js";
import { OwnRule } from "../own-rules.js";
import { originIn, type Draft } from "./draft.js";
import { followsHelp, mendsSlip } from "./guesses.js";
import { isSafe } from "./kinds.js";
import { heldBack } from "./offers.js";
import { FixSearch, fixesOf, OutOfBudget } from "./search.js";

export interface Mending {
  /** The mended file; the very input if nothing was fixed. */
  readonly output: Uint8Array;
  /** How many fixes were applied. */
  readonly fixed: number;
  readonly before: Inspection;
  readonly after: Inspection;
}

/** The bytes that a review may check, in all. It takes at least two checks, so a file above half of this gets none. */
const reviewBudget = 2 ** 23;

/** Most errors come with a guess, and a large file with a slip should not take three times as long for that. */
const largestReviewedForGuesses = 2 ** 18;

/** With more fixes on offer than this nobody reads them one by one, and a review would triple the time of the check. */
const mostReviewed = 1000;

/** A change of encoding has no edits, and is always made. */
function editsText({ rule, fix }: Finding): boolean {
  return fix !== undefined && rule !== OwnRule.encoding;
}

function withoutGuessesOf(harmful: readonly Finding[], inspection: Inspection): Inspection {
  const placeOf = ({ rule, span }: Finding): string => `${rule} ${span.start}`;
  const places = new Set(harmful.map(placeOf));
  const findings = inspection.findings.map((it) =>
    it.fix && followsHelp(it.fix) && places.has(placeOf(it)) ? { ...it, fix: undefined } : it,
  );
  return { ...inspection, findings };
}

/** Applies the fixes that add no error, and tells which those are. */
export class Fixer {
  private guardChecker: Checker | undefined = undefined;

  constructor(
    private readonly checker: Checker,
    private readonly unsafe: boolean,
  ) {}

  private get guard(): Checker {
    return (this.guardChecker ??= this.checker.forFixes());
  }

  /** What remains in `after` has been reviewed. @throws LimitError */
  mend(bytes: Uint8Array): Mending {
    const before = this.checker.inspect(bytes);
    if (before.encoding?.lossless === false || fixesOf(before.findings, this.unsafe).length === 0) {
      return { output: bytes, fixed: 0, before, after: this.review(before) };
    }
    const search = new FixSearch(this.checker, this.guard);
    const settled = search.settle(search.start(before.text), this.unsafe);
    const last = this.unsafe ? search.followHelps(settled) : settled;
    const recodes = before.findings.some(({ rule }) => rule === OwnRule.encoding);
    const changed = recodes || last.fixed > 0;
    const output = !changed ? bytes : before.encoding && !recodes ? encode(last.text, before.encoding) : last.text;
    const left = changed ? this.checker.inspect(output) : before;
    const after = this.review(this.withoutRefused(left, search, last, last, (fix) => isSafe(fix) || this.unsafe));
    return { output, fixed: last.fixed + Number(recodes), before, after };
  }

  /**
   * The inspection without the fixes that `mend` would not keep, safe or unsafe, and with a note on each that says why.
   * It costs nothing where no fix is offered. What cannot be tried within a fixed budget stays on offer.
   */
  review(inspection: Inspection): Inspection {
    const offers = inspection.findings.filter(editsText);
    if (offers.length === 0 || this.checker.settings.singlePass) return inspection;
    if (inspection.encoding?.lossless === false) {
      const reason = "the file has bytes that are not valid in its encoding, which would be lost";
      return { ...inspection, findings: inspection.findings.map((it) => (it.fix ? heldBack(it, reason) : it)) };
    }
    const { length } = inspection.text;
    const fixes = offers.map(({ fix }) => fix!);
    const ofRules = fixes.filter((fix) => !followsHelp(fix));
    const guesses = fixes.filter((fix) => followsHelp(fix) && !mendsSlip(fix));
    const triesGuesses = guesses.length > 0 && guesses.length <= mostReviewed && length <= largestReviewedForGuesses;
    if (length > reviewBudget / 2 || ofRules.length > mostReviewed) return inspection;
    if (ofRules.length === 0 && !triesGuesses) return inspection;
    const search = new FixSearch(this.checker, this.guard, reviewBudget);
    let reviewed = inspection;
    try {
      const first = search.start(inspection.text);
      for (const unsafe of [false, true]) {
        // A safe fix is judged by the run without the unsafe ones.
        const isJudged = (fix: OfferedFix): boolean => isSafe(fix) !== unsafe && !followsHelp(fix);
        if (!ofRules.some(isJudged)) continue;
        reviewed = this.withoutRefused(reviewed, search, first, search.settle(first, unsafe), isJudged);
      }
      if (triesGuesses) reviewed = withoutGuessesOf(search.withHarmfulGuess(first), reviewed);
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error;
    }
    return reviewed;
  }

  /** Holds back each fix that is still on offer in `last`. The inspection is one of the text of `inspected`. */
  private withoutRefused(
    inspection: Inspection,
    search: FixSearch,
    inspected: Draft,
    last: Draft,
    isJudged: (fix: OfferedFix) => boolean,
  ): Inspection {
    const reasons = new Map<string, string>();
    for (const { rule, span, fix } of this.checker.select(last.text, last.findings)) {
      if (!fix || !isJudged(fix)) continue;
      reasons.set(`${rule} ${originIn(inspected, last, span.start)}`, search.reasonAgainst(fix));
    }
    if (reasons.size === 0) return inspection;
    const findings = inspection.findings.map((finding) => {
      const isWanted = editsText(finding) && isJudged(finding.fix!);
      const reason = isWanted ? reasons.get(`${finding.rule} ${finding.span.start}`) : undefined;
      return reason === undefined ? finding : heldBack(finding, reason);
    });
    return { ...inspection, findings };
  }
}
