import { expect, test } from "vitest";
import { parse as startExplaining } from "../generated/explaining-parser.js";
import { loadExamples } from "../testing/examples.js";
import { BuildState } from "./build/builders.js";
import { parser } from "./parser.js";

test("the streamlined parser matches what Peggy's own matches, from any token", () => {
  const copies = [parser, startExplaining("")];
  let matches = 0;
  for (const { source, version } of loadExamples()) {
    const { tokens, lexer, builders } = new BuildState(source, version);
    lexer.read(0, source.length, false);
    const [quick, plain] = copies.map((copy) => {
      copy.attach(tokens, builders);
      return Object.values(copy.startRules).flatMap((rule) =>
        Array.from({ length: tokens.length }, (_, first) => (copy.parse(rule, first) ? copy.next() : -1)),
      );
    });
    expect(quick.join(), source.toString()).toBe(plain.join());
    matches += quick.filter((next) => next >= 0).length;
  }
  expect(matches).toBeGreaterThan(1000);
});
