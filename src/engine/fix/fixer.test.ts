import { expect, test } from "vitest";
import { builtInRules } from "../../../rules/index.js";
import { Checker } from "../checker.js";
import { mergeFindings } from "../finding.js";
import { Fixer } from "./fixer.js";
import { makeFinding } from "../own-findings.js";

/** Stands in for the rules: each pattern reports its matches, and may offer to replace them. */
function checkerFor(patterns, rules?, onRun = () => {}) {
  const findAll = (source) =>
    patterns
      .flatMap(({ rule = "phi-first", pattern, replacement, safe = true, edits, cause, traits }) =>
        [...source.toString().matchAll(pattern)].map(({ 0: match, index }) => {
          const span = { start: index, end: index + match.length };
          const fix = { description: "", safe, ...traits, edits: edits ?? [{ ...span, text: replacement }] };
          return makeFinding({
            rule,
            span,
            message: match,
            cause,
            fix: edits || replacement !== undefined ? fix : undefined,
          });
        }),
      )
      .sort((left, right) => left.span.start - right.span.start);
  return new Checker(builtInRules, { rules }, (source) => (onRun(), mergeFindings(findAll(source))));
}

function review(text, patterns) {
  let runs = -1;
  const checker = checkerFor(patterns, undefined, () => runs++);
  const { findings } = new Fixer(checker, false).review(checker.inspect(Buffer.from(text)));
  return { findings, runs };
}

function mend(text, patterns, { unsafe = false, rules } = {}) {
  const { output, fixed, after } = new Fixer(checkerFor(patterns, rules), unsafe).mend(Buffer.from(text));
  return { text: output.toString(), fixed, left: after.findings };
}

test("fixes are applied until none is left", () => {
  const steps = [
    { pattern: /a/g, replacement: "bb" },
    { pattern: /b/g, replacement: "c" },
  ];
  expect(mend("a a", [{ ...steps[0] }, { ...steps[1], rule: "unused-suppression" }])).toMatchObject({
    text: "cc cc",
    fixed: 6,
  });
});

test("unsafe fixes wait to be asked for", () => {
  const patterns = [{ pattern: /a/g, replacement: "b", safe: false }];
  expect(mend("a", patterns).text).toBe("a");
  expect(mend("a", patterns, { unsafe: true }).text).toBe("b");
});

test("of overlapping fixes one is applied, and the other is judged again", () => {
  const patterns = [
    { pattern: /ab/g, replacement: "1" },
    { pattern: /bc/g, replacement: "2", rule: "syntax" },
  ];
  expect(mend("abc", patterns)).toMatchObject({ text: "1c", fixed: 1 });
});

test("an insertion that two findings offer is made once", () => {
  const patterns = [{ pattern: /(?<!^!.*)a/g, edits: [{ start: 0, end: 0, text: "!" }] }];
  expect(mend("a a", patterns).text).toBe("!a a");
});

test("a fix that adds an error is dropped, and says so, while its neighbours are kept", () => {
  const patterns = [
    { pattern: /a/g, replacement: "b" },
    { pattern: /(?<=b)!/g, rule: "dominance" },
  ];
  const { text, fixed, left } = mend("a a a! a a", patterns);
  expect([text, fixed]).toEqual(["b b a! b b", 4]);
  expect(left).toMatchObject([{ fix: undefined, notes: [expect.stringContaining("not kept")] }]);
});

test("an error is new even if another of its rule goes away", () => {
  expect(mend("a !", [{ pattern: /a/g, replacement: "b" }, { pattern: /(?<=b )!/g }]).text).toBe("a !");
});

test("an old error that only moves is not new", () => {
  const patterns = [
    { pattern: /a!/g, replacement: "!bbb" },
    { pattern: /!/g, rule: "dominance" },
  ];
  expect(mend("a! !", patterns).text).toBe("!bbb !");
});

test.each(["off", "warn"])("a rule of LLVM's still guards the file when it is %s", (level) => {
  const patterns = [
    { pattern: /a/g, replacement: "b" },
    { pattern: /b/g, rule: "dominance" },
  ];
  expect(mend("a", patterns, { rules: { dominance: level } }).text).toBe("a");
});

test("fixes that undo each other change nothing", () => {
  const patterns = [
    { pattern: /a/g, replacement: "b" },
    { pattern: /b/g, replacement: "a" },
  ];
  expect(mend("a", patterns)).toMatchObject({ text: "a", fixed: 0 });
});

test("a fix with an edit outside the file is passed over", () => {
  expect(mend("a", [{ pattern: /a/g, edits: [{ start: 0, end: 9, text: "" }] }]).text).toBe("a");
});

test("a fix is kept if the errors that it brings to light have safe fixes", () => {
  const patterns = (safe) => [
    { pattern: /a/g, replacement: "b" },
    { pattern: /(?<=b)!/g, rule: "dominance", replacement: "?", safe },
  ];
  expect(mend("a!", patterns(true))).toMatchObject({ text: "b?", fixed: 2 });
  expect(mend("a!", patterns(false), { unsafe: true }).text).toBe("a!");
});

test("the next place of a cause is no new error", () => {
  const patterns = [
    { pattern: /(?<=^)a/g, replacement: "b", cause: "a" },
    { pattern: /(?<= )a/g, cause: "a" },
  ];
  expect(mend("a a", patterns).text).toBe("b a");
});

test.each([true, false])("a review takes away the fixes that would not be kept, and names the error (%s)", (safe) => {
  const patterns = [
    { pattern: /a/g, replacement: "bbb", safe },
    { pattern: /(?<=b)!/g, rule: "dominance" },
  ];
  const { findings } = review("a a! a", patterns);
  expect(findings.map(({ fix }) => fix !== undefined)).toEqual([true, false, true]);
  expect(findings[1].notes).toEqual([expect.stringContaining('it would cause the error "!" (dominance)')]);
});

test("a review keeps a fix that has to wait for another", () => {
  const patterns = [
    { pattern: /a/g, replacement: "b" },
    { pattern: /x/g, replacement: "y", rule: "syntax" },
    { pattern: /(?<=x)b/g, rule: "dominance" },
  ];
  expect(review("xa", patterns).findings.every(({ fix }) => fix)).toBe(true);
});

test("a review checks nothing where no fix is offered, nor in a very large file", () => {
  expect(review("a", [{ pattern: /a/g, rule: "syntax" }]).runs).toBe(0);
  const large = review("a".padEnd(2 ** 22 + 1), [{ pattern: /^a/g, replacement: "b" }]);
  expect(large).toMatchObject({ runs: 0, findings: [{ fix: { safe: true } }] });
});

test("a fix that may reveal errors is kept, and excuses no other fix", () => {
  const patterns = [
    { pattern: /a/g, replacement: "b", traits: { mayRevealErrors: true } },
    { pattern: /x/g, replacement: "y", rule: "syntax" },
    { pattern: /[by]/g, rule: "dominance" },
  ];
  expect(mend("a x", patterns).text).toBe("b x");
});

test("in a large file, a few fixes that do harm do not hold back the rest", () => {
  const patterns = [
    { pattern: /a/g, replacement: "b" },
    { pattern: /b!/g, rule: "dominance" },
  ];
  const lines = Array.from({ length: 64 }, (_, index) => (index % 8 === 0 ? "a!" : "a"));
  expect(mend(lines.join("\n").padEnd(2 ** 22), patterns).fixed).toBe(56);
});

const guessing = { kind: "guess", followsHelp: true };

test("a review of many harmful guesses takes few checks", () => {
  const patterns = [
    { pattern: /a/g, replacement: "b", traits: guessing },
    { pattern: /b!/g, rule: "dominance" },
  ];
  expect(review("a!\n".repeat(200), patterns).runs).toBeLessThanOrEqual(13);
  expect(review("a\na!\n", patterns).findings.map(({ fix }) => fix !== undefined)).toEqual([true, false]);
});

test("guesses that undo each other cost no other fix", () => {
  const patterns = [
    { pattern: /a/g, replacement: "b", traits: guessing },
    { pattern: /b/g, replacement: "a", traits: guessing },
    { pattern: /x/g, replacement: "y", rule: "dominance" },
  ];
  expect(mend("a x", patterns, { unsafe: true }).text).toBe("a y");
});
