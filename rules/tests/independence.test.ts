// What the rules find depends on the module alone: not on an earlier check of it, on screens, or on bundling.
import { expect, test } from "vitest";
import { analyze, analyzeModule } from "../../src/engine/traversal/analyze.js";
import { Listeners } from "../../src/engine/traversal/listeners.js";
import { check, format } from "../../src/index.js";
import { parseModule } from "../../src/syntax/parse-module.js";
import { loadExamples } from "../../src/testing/examples.js";
import { Project } from "../../src/testing/project.js";
import { builtInRules } from "../index.js";

const examples = loadExamples();
const listeners = new Listeners(builtInRules.rules);

test("a second check of one parsed module finds the same", () => {
  for (const { name, source, version } of examples) {
    const module = parseModule(source, version);
    const first = analyzeModule(module, listeners);
    expect(analyzeModule(module, listeners), name).toEqual(first);
  }
});

test("the rules find the same without their screens", () => {
  let screens = 0;
  const unscreened = (part) => {
    if (typeof part === "function") return part.screen ? (screens++, part.hook) : part;
    if (typeof part !== "object") return part;
    return Object.fromEntries(Object.entries(part).map(([key, inner]) => [key, unscreened(inner)]));
  };
  const withoutScreens = new Listeners(builtInRules.rules.map(unscreened));
  expect(screens).toBeGreaterThan(20);
  for (const { name, source, version } of examples) {
    expect(analyze(source, version, withoutScreens), name).toEqual(analyze(source, version, listeners));
  }
});

test.each([...new Set(examples.map(({ version }) => version))])(
  "the shipped bundle finds the same as the sources under LLVM %i",
  (llvmVersion) => {
    const files = examples
      .filter(({ version }) => version === llvmVersion)
      .map(({ source }, index) => [`${String(index).padStart(5, "0")}.ll`, source]);
    const rules = Object.fromEntries(
      builtInRules.rules.flatMap(({ id, level }) => (level === "off" ? [[id, "warn"]] : [])),
    );
    const project = new Project({ ...Object.fromEntries(files), ".irsemrc": JSON.stringify({ llvmVersion, rules }) });
    const results = files.map(([path, source]) => check(source, { path, llvmVersion, rules }));
    expect(JSON.parse(project.run("check --format json").out)).toEqual(JSON.parse(format(results, { format: "json" })));
  },
);
