import fc from "fast-check";
import { expect, test } from "vitest";
import { parseModule } from "../parse-module.js";

function describeOperand(operand, base) {
  const { kind, field, fieldStart, start, end } = operand;
  const content = {
    node: () => `${operand.node.id} ${operand.node.kind}`,
    integer: () => operand.integer,
    flags: () => operand.items.map((item) => describeOperand(item, base)),
    value: () => operand.value.kind,
    null: () => null,
  };
  return [kind, field, fieldStart - base, start - base, end - base, (content[kind] ?? (() => operand.text))()];
}

const describeNode = (node) => ({
  operands: node.operands.map((operand) => describeOperand(operand, node.kindStart)),
  byName: ["a", "b", "absent"].map((name) => {
    const operand = node.field(name);
    return [operand && describeOperand(operand, node.kindStart), node.fieldNode(name)?.id];
  }),
});

/** A node written in place is never packed. */
function expectSameAsInPlace(texts) {
  const numbered = texts.map((text, id) => `!${id} = ${text}\n`).join("");
  const module = parseModule(Buffer.from(`${numbered}!all = !{${texts.join(", ")}}`), 22);
  expect(module.syntaxFaults).toEqual([]);
  expect(module.nodes.map(describeNode)).toEqual(
    module.namedMetadata[0].operands.map(({ node }) => describeNode(node)),
  );
}

const value = fc.constantFrom(
  ...["!0", "!7", "!4294967295", "!{}", "!Inner(a: 1)", '"text"', '"a\\22b"', '!"string"', "null", "i32 1"],
  ...["0", "-1", "2147483647", "2147483648", "18446744073709551615", "Word", "true", "One | 2"],
);
const label = fc.constantFrom("a: ", "b:", "c: ", "", `a:${" ".repeat(300)}`);
const node = fc.array(fc.tuple(label, value), { maxLength: 6 }).map((fields) => fields.map((field) => field.join("")));

test("packed operands read back as they were written", () => {
  fc.assert(
    fc.property(fc.array(node, { minLength: 1, maxLength: 30 }), (nodes) =>
      expectSameAsInPlace(nodes.map((fields) => `!Kind(${fields.join(", ")})`)),
    ),
    { seed: 6, numRuns: 60 },
  );
});

test.each([
  ["more than one chunk", Array.from({ length: 7000 }, (_, id) => `!K(a: ${id}, b: !${id}, c: 1, d: 2, e: "${id}")`)],
  ["more layouts than are kept", Array.from({ length: 4200 }, (_, id) => `!K(a: ${id}, f${id}: 1)`)],
  ["a long tuple", [`!{${"!0, ".repeat(70)}null}`]],
  ["a long string", [`!K(a: "${"x".repeat(2 ** 21)}", b: 1)`]],
])("so they do with %s", (_, texts) => {
  expectSameAsInPlace(texts);
});
