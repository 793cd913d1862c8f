import fc from "fast-check";
import { expect, test } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { analyze } from "../engine/traversal/analyze.js";
import { Listeners } from "../engine/traversal/listeners.js";
import { LimitError, maxNesting } from "../source/limits.js";
import { loadExamples } from "../testing/examples.js";

const listeners = new Listeners(builtInRules.rules);
const examples = loadExamples();
const syntaxBytes = [...Buffer.from('%@!#$^"\\{}[]()<>*,=:;.-+0x9 \n\r\0/ic\xff', "latin1")];

const slip = fc.record({
  kind: fc.constantFrom("truncate", "replace", "insert", "delete", "copy"),
  at: fc.nat(),
  from: fc.nat(),
  byte: fc.oneof(fc.constantFrom(...syntaxBytes), fc.nat(255)),
});

function applySlip(bytes, { kind, at, from, byte }) {
  const [cut, other] = [at % (bytes.length + 1), from % (bytes.length + 1)];
  const middle = { replace: [byte], insert: [byte], copy: bytes.subarray(other, other + byte) }[kind] ?? [];
  const resume = { truncate: bytes.length, replace: cut + 1, delete: cut + 1 + (byte % 12) }[kind] ?? cut;
  return Buffer.concat([bytes.subarray(0, cut), Buffer.from(middle), bytes.subarray(resume)]);
}

// IRSEM_FUZZ_RUNS and IRSEM_FUZZ_SEED make it a longer hunt.
test("damaged text gets findings inside the file, and no failure", { timeout: 0 }, () => {
  fc.assert(
    fc.property(fc.nat(examples.length - 1), fc.array(slip, { minLength: 1, maxLength: 4 }), (index, slips) => {
      const source = slips.reduce(applySlip, examples[index].source);
      const wrong = analyze(source, examples[index].version, listeners).filter(({ rule, span, related, fix }) => {
        const spans = [span, ...related.map((other) => other.span), ...(fix?.edits ?? [])];
        return (
          rule === "internal" || !spans.every(({ start, end }) => start >= 0 && start <= end && end <= source.length)
        );
      });
      expect(wrong, wrong.length > 0 ? source.toString("latin1") : "").toEqual([]);
    }),
    {
      seed: Number(process.env.IRSEM_FUZZ_SEED ?? 1),
      numRuns: Number(process.env.IRSEM_FUZZ_RUNS ?? 5000),
      unbiased: true,
    },
  );
});

const nest = (open, core, close, depth) => open.repeat(depth) + core + close.repeat(depth);
const nestings = {
  types: (depth) => `@g = external global ${nest("[1 x ", "i8", "]", depth)}`,
  "function types": (depth) => `@g = external global ${nest("void (", "i8", ")*", depth)}`,
  constants: (depth) => `@g = global ${nest("ptr getelementptr (i8, ", "ptr null", ", i32 1)", depth)}`,
  tuples: (depth) => `!0 = ${nest("!{", "", "}", depth)}`,
  nodes: (depth) => `!0 = ${nest("!DIDerivedType(tag: DW_TAG_const_type, baseType: ", "null", ")", depth)}`,
  arguments: (depth) =>
    `declare void @g(i64)\ndefine void @f() { call void @g(${nest("i64 add (i64 1, ", "i64 1", ")", depth - 1)}) ret void }`,
};

test.each(Object.entries(nestings))("%s nest up to the limit, and are refused past it", (_, write) => {
  const errorsAt = (depth) =>
    analyze(Buffer.from(write(depth)), 22, new Listeners(builtInRules.rules.filter(({ level }) => level === "error")));
  expect(errorsAt(maxNesting)).toEqual([]);
  expect(() => errorsAt(maxNesting + 1)).toThrow(LimitError);
});

test("brackets left open by many broken statements are no nesting", () => {
  const source = Buffer.from(`define void @f() {\n${"  call void @f(\n".repeat(maxNesting * 2)}  ret void\n}`);
  expect(analyze(source, 22, listeners)).toHaveLength(maxNesting * 2);
});
