// No finding depends on the name of a value, a label or an internal function.
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import { defaultVersion } from "../../../src/llvm/version.js";
import { loadExamples } from "../../../src/testing/examples.js";
import * as suspicious from "../index.js";

/** What these two report is a name: that of a symbol, and `main`. */
const aboutNames = ["symbol-name", "main-signature"];
const listeners = new Listeners(Object.values(suspicious).filter(({ id }) => !aboutNames.includes(id)));
const examples = loadExamples().filter(({ name }) => name.startsWith("testdata/suspicious/"));

/** Names that could tempt an analysis to draw conclusions. */
const stems = [
  "x",
  "free",
  "malloc",
  "loop.lr.ph",
  "vector.ph",
  "spawn.thread",
  "_crit_edge",
  "_ZN4core17h0123456789abcdefE",
  "retval",
];
const word = "[-a-zA-Z$._][-\\w$.]*";

function renamed(text, chosen) {
  const types = new Set([...text.matchAll(new RegExp(`^%(${word}) = type`, "gm"))].map(([, name]) => name));
  const defined = new RegExp(`^define [^@]*@(${word})`, "gm");
  const functions = new Set([...text.matchAll(defined)].map(([, name]) => name).filter((name) => name !== "main"));
  const names = new Map();
  const fresh = (name) => {
    if (!names.has(name)) names.set(name, `${chosen[names.size % chosen.length]}.${names.size}`);
    return names.get(name);
  };
  return text.replace(new RegExp(`"[^"\\n]*"|;.*|([%@])(${word})|^(${word}):`, "gm"), (whole, sigil, name, label) => {
    if (label) return `${fresh(label)}:`;
    return (sigil === "%" ? !types.has(name) : functions.has(name)) ? sigil + fresh(name) : whole;
  });
}

function findings(text, version) {
  const lineOf = (offset) => text.slice(0, offset).split("\n").length;
  return analyze(Buffer.from(text, "latin1"), version, listeners).map(
    ({ rule, span }) => `${lineOf(span.start)} ${rule}`,
  );
}

test("renaming every value, label and defined function changes no finding", () => {
  const texts = examples.map(({ name, source, version }) => ({ name, version, text: source.toString("latin1") }));
  const expected = texts.map(({ text, version }) => findings(text, version));
  expect(expected.flat().length).toBeGreaterThan(200);
  fc.assert(
    fc.property(fc.shuffledSubarray(stems, { minLength: 1 }), (chosen) => {
      texts.forEach(({ name, text, version }, index) => {
        expect(findings(renamed(text, chosen), version), name).toEqual(expected[index]);
      });
    }),
    { seed: 1, numRuns: 6 },
  );
});

test.each([1, 500])("a call is followed into a callee whose names have %i letters", (letters) => {
  const filler = Array.from({ length: 100 }, (_, index) => `%${"v".repeat(letters)}${index} = add i32 0, 1`).join("\n");
  const text = `define void @caller() {
      %slot = alloca i32
      call void @callee(ptr %slot)
      ret void
    }
    define void @callee(ptr %p) {
      ${filler}
      store i64 0, ptr %p
      ret void
    }`;
  expect(findings(text, defaultVersion)).toEqual(["3 out-of-bounds"]);
});
