// The guess for a syntax error sees only the tokens next to it. It has guessed right if its line can be read afterwards.
import type { Finding, OfferedFix } from "../finding.js";
import { fixesByLine, fixesNear, type Draft } from "./draft.js";
import { mendsSlip } from "./guesses.js";
import { withoutConflicts } from "./rewrite.js";

/** The parser stops at the first slip of a statement, so each further one takes another check. */
const mostSlipsOfLine = 64;

type Apply = (draft: Draft, fixes: readonly OfferedFix[]) => Draft;

/** Applies some guesses and those that follow on their lines, and gives the syntax errors that are left on those lines. */
function followThrough(draft: Draft, guesses: OfferedFix[], rounds: number, apply: Apply): [Draft, Finding[]] {
  let next = apply(draft, guesses);
  for (let round = 1; ; round++) {
    const editorsOf = fixesByLine(guesses, draft, next);
    const left = next.findings.filter((finding) => finding.rule === "syntax" && editorsOf(finding).length > 0);
    const further = left.flatMap(({ fix }) => (fix && mendsSlip(fix) ? fix : []));
    if (further.length === 0 || round === rounds) return [next, left];
    next = apply(next, withoutConflicts(further, next.text.length));
  }
}

/** Lines that the guesses cannot make readable stay as they were written. */
export function withSlipsMended(draft: Draft, offered: readonly OfferedFix[], trials: number, apply: Apply): Draft {
  let guesses = withoutConflicts(offered, draft.text.length);
  for (let trial = 0; trial < trials && guesses.length > 0; trial++) {
    const [next, left] = followThrough(draft, guesses, Math.min(mostSlipsOfLine, trials), apply);
    if (left.length === 0) return next;
    const wrong = fixesNear(left, guesses, draft, next);
    guesses = guesses.filter((guess) => !wrong.has(guess));
  }
  return draft;
}
