// No finding depends on the name of a value, a label or an internal function, or on what else the module holds.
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

/** Adds unrelated functions, and one whose name has so many letters. */
function padded(text, functions, letters) {
  const unrelated = (name) => `define void @padding.${name}() { ret void }\n`;
  return [
    text,
    "\n",
    unrelated("x".repeat(letters)),
    ...Array.from({ length: functions }, (_, at) => unrelated(at)),
  ].join("");
}

test("padding a module with unrelated functions and long names changes no finding", () => {
  const cases = examples
    .map(({ name, source, version }) => ({ name, version, text: source.toString("latin1") }))
    .map((example) => ({ ...example, expected: findings(example.text, example.version) }))
    .filter(({ expected }) => expected.length > 0);
  const sizes = [fc.constantFrom(0, 30, 1000), fc.constantFrom(1, 1 << 21), fc.constantFrom(1, 900)];
  fc.assert(
    fc.property(fc.constantFrom(...cases), ...sizes, ({ name, text, version, expected }, functions, letters, stem) => {
      const larger = padded(renamed(text, ["n".repeat(stem)]), functions, letters);
      expect(findings(larger, version), name).toEqual(expected);
    }),
    { seed: 1, numRuns: 30 },
  );
});

const increments = Array.from({ length: 60 }, (_, index) => `%v${index} = add i32 0, 1`).join(" ");

test.each(
  Object.entries({
    "a function from a header": `define linkonce_odr void @f() {
        %slot = alloca i32  store i64 0, ptr %slot  ret void }
      !llvm.ident = !{!0}  !0 = !{!"clang version 22.1.0"}`,
    "a later block of an optimized function": `define void @f() local_unnamed_addr { %slot = alloca i32  br label %next
      next: store i64 0, ptr %slot  ret void }`,
    "a path that cleans up": `define void @f() personality ptr @g { %slot = alloca i32  invoke void @g() to label %done unwind label %pad
      pad: %e = landingpad ptr cleanup  store i64 0, ptr %slot  resume ptr %e
      done: ret void }
      declare void @g()`,
    "an index from a variable that is never written": `define void @f() { %slot = alloca i32  %i = load i64, ptr @index
        %p = getelementptr i32, ptr %slot, i64 %i  store i32 0, ptr %p  ret void }
      @index = internal global i64 1`,
    "an index from a callee": `define void @f() { %slot = alloca i32  %i = call i64 @index()
        %p = getelementptr i32, ptr %slot, i64 %i  store i32 0, ptr %p  ret void }
      define i64 @index() { ${increments} ret i64 1 }`,
  }),
)("a fault in %s is found in a large module", (_, text) => {
  expect(findings(padded(text, 3000, 1 << 21), defaultVersion)).toEqual(["2 out-of-bounds"]);
});
