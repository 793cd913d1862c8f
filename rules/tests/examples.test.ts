import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { check } from "../../src/index.js";
import { loadExamples, pageExamples, pagePaths, projectRoot, versionOf } from "../../src/testing/examples.js";
import { builtInRules } from "../index.js";

const examples = loadExamples();
const pages = pagePaths();

/** Runs the default rules, and those of `wanted` that are off by default. */
function run(source, llvmVersion, wanted) {
  const switchedOn = builtInRules.rules.filter(({ id, level }) => level === "off" && wanted.includes(id));
  const rules = Object.fromEntries(switchedOn.map(({ id }) => [id, "warn"]));
  return check(source, { llvmVersion, rules }).diagnostics.map(({ span, severity, rule, message }) => ({
    line: span.start.line,
    severity,
    rule,
    text: message,
  }));
}

/** What these report cannot be written in a page or a UTF-8 module; src/engine/checker.test.ts provokes them. */
const withoutExamples = ["encoding", "internal"];

describe("testdata", () => {
  test.each(examples.map((example) => [example.name, example]))("%s", (_, { source, version, expectations }) => {
    const unexpected = run(
      source,
      version,
      expectations.map(({ rule }) => rule),
    );
    const missing = expectations.filter(({ line, severity, rule, text }) => {
      const index = unexpected.findIndex(
        (found) =>
          found.line === line && found.severity === severity && found.rule === rule && found.text.includes(text),
      );
      return index < 0 || !unexpected.splice(index, 1);
    });
    expect({ missing, unexpected }).toEqual({ missing: [], unexpected: [] });
  });
});

describe.each([...builtInRules.ids])("%s", (id) => {
  const page = () => readFileSync(projectRoot + pages.get(id), "utf8");
  const rulesFiring = (text) => [...new Set(run(Buffer.from(text), versionOf(text), [id]).map(({ rule }) => rule))];

  test("its page says what and why, and its examples hold", () => {
    expect(page()).toMatch(new RegExp(`^# ${id}\n\n[^#]+\n## Why\n`));
    if (withoutExamples.includes(id)) return;
    const [bad, good] = [pageExamples(page(), "Bad"), pageExamples(page(), "Good")];
    expect(Math.min(bad.length, good.length)).toBeGreaterThan(0);
    for (const text of bad) expect(rulesFiring(text)).toEqual([id]);
    for (const text of good) expect(rulesFiring(text)).toEqual([]);
  });

  if (withoutExamples.includes(id)) return;
  test("testdata expects it", () => {
    expect(examples.some(({ expectations }) => expectations.some(({ rule }) => rule === id))).toBe(true);
  });
});

test("rule ids are unique", () => {
  expect(new Set(builtInRules.rules.map(({ id }) => id)).size).toBe(builtInRules.rules.length);
});
