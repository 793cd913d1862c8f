import { expect, test } from "vitest";
import { check } from "../../src/index.js";
import { sample } from "../../src/lsp/tests/sample.js";
import { loadExamples } from "../../src/testing/examples.js";
import { mutate, Original } from "../differential/mutators.js";
import { Random } from "../differential/random.js";
import { askEverything, renameMany } from "./sweeps.js";

test("every name of the sample can be renamed, and it stays valid", () => {
  const { text, renames, refusals } = renameMany(sample, 22, 100, new Random("sample"));
  expect([renames > 30, refusals, check(text).diagnostics]).toEqual([true, [], []]);
});

test("no request throws in the rules' examples", () => {
  const random = new Random("examples");
  for (const { name, source, version } of random.shuffled(loadExamples()).slice(0, 200)) {
    expect(() => askEverything(source.toString(), version, 3, random), name).not.toThrow();
  }
});

test("no request throws in a mutant of the sample, or in its first part", () => {
  const random = new Random("mutants");
  const original = new Original(sample);
  const mutants = Array.from({ length: 100 }, () => mutate(original, random)!.text);
  const parts = Array.from({ length: 100 }, () => sample.slice(0, random.below(sample.length)));
  for (const text of ["", "%", '"', "define", ...mutants, ...parts]) {
    expect(() => askEverything(text, 22, 5, random), text).not.toThrow();
  }
});
