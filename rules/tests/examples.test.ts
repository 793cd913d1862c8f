import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { isProgramRule } from "../../src/engine/link/program-rule.js";
import { run } from "../../src/index.js";
import { mismatches } from "../../src/plugins/expectations.js";
import { checkProgram } from "../../src/testing/check-program.js";
import { loadPrograms, pageExamples, pagePaths, projectRoot, versionOf } from "../../src/testing/examples.js";
import { builtInRules } from "../index.js";

const programs = loadPrograms();
const pages = pagePaths();

/** What these report cannot be written in a page or a UTF-8 module; src/engine/checker.test.ts provokes them. */
const withoutExamples = ["encoding", "internal", "not-checked"];

const expectedRules = (files) => files.flatMap(({ expectations }) => expectations.map(({ rule }) => rule));

describe("testdata", () => {
  test.each(programs.map((files) => [files[0].name, files]))("%s", (_, files) => {
    const results = checkProgram(
      files.map(({ source }) => source),
      files[0].version,
      expectedRules(files),
    );
    files.forEach(({ expectations }, file) => {
      expect(mismatches(expectations, results[file].diagnostics)).toEqual({ missing: [], unexpected: [] });
    });
  });
});

describe.each(builtInRules.rules.map((rule) => [rule.id, rule]))("%s", (id, rule) => {
  const page = () => readFileSync(projectRoot + pages.get(id), "utf8");
  /** The modules under one heading are one program for a rule that compares files. */
  const programsUnder = (heading) => {
    const texts = pageExamples(page(), heading);
    return isProgramRule(rule) ? [texts] : texts.map((text) => [text]);
  };
  const needsRun = builtInRules.groups.runtime.includes(rule);
  const rulesFiring = (texts) => {
    if (needsRun) return run(texts[0], { rules: { [id]: "warn" } }).files[0].diagnostics.map((found) => found.rule);
    const results = checkProgram(
      texts.map((text) => Buffer.from(text)),
      versionOf(texts[0]),
      [id],
    );
    return [...new Set(results.flatMap(({ diagnostics }) => diagnostics.map((found) => found.rule)))];
  };

  test("its page says what and why, and its examples hold", () => {
    expect(page()).toMatch(new RegExp(`^# ${id}\n\n[^#]+\n## Why\n`));
    if (withoutExamples.includes(id)) return;
    const [bad, good] = [programsUnder("Bad"), programsUnder("Good")];
    expect(Math.min(bad.length, good.length)).toBeGreaterThan(0);
    for (const texts of bad) expect(rulesFiring(texts)).toEqual([id]);
    for (const texts of good) expect(rulesFiring(texts)).toEqual([]);
  });

  if (withoutExamples.includes(id) || needsRun) return;
  test("testdata expects it", () => {
    expect(programs.some((files) => expectedRules(files).includes(id))).toBe(true);
  });
});

test("rule ids are unique", () => {
  expect(builtInRules.ids.size).toBe(builtInRules.rules.length);
});
