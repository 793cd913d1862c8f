import { expect, test } from "vitest";
import { builtInRules } from "../../../rules/index.js";
import { Checker } from "../checker.js";
import { Fixer } from "./fixer.js";
import { makeFinding } from "../own-findings.js";

/** Stands in for the rules: each pattern reports its matches, and may offer to replace them. */
function mend(text, patterns, { unsafe = false, rules } = {}) {
  const analyzer = (source) =>
    patterns
      .flatMap(({ rule = "phi-first", pattern, replacement, safe = true, edits }) =>
        [...source.toString().matchAll(pattern)].map(({ 0: match, index }) => {
          const span = { start: index, end: index + match.length };
          const fix = { description: "", safe, edits: edits ?? [{ ...span, text: replacement }] };
          return makeFinding({ rule, span, message: match, fix: edits || replacement !== undefined ? fix : undefined });
        }),
      )
      .sort((left, right) => left.span.start - right.span.start);
  const { output, fixed, after } = new Fixer(new Checker(builtInRules, { rules }, analyzer), unsafe).mend(
    Buffer.from(text),
  );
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
