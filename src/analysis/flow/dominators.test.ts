import fc from "fast-check";
import { expect, test } from "vitest";
import { allBodies } from "../../ir/module.js";
import { parseModule } from "../../syntax/parse-module.js";
import { dominators } from "./dominators.js";

function bodyOf(successors) {
  const blocks = successors.map(
    (targets, index) => `b${index}: indirectbr ptr %p, [${targets.map((to) => `label %b${to}`)}]`,
  );
  return [...allBodies(parseModule(Buffer.from(`define void @f(ptr %p) {\n${blocks.join("\n")}\n}`), 22))][0];
}

/** By the definition: `above` dominates `below` if taking it away cuts `below` off from the entry. */
function naivelyDominates(successors, above, below) {
  const reached = new Set(above === 0 ? [] : [0]);
  for (const block of reached) for (const next of successors[block]) if (next !== above) reached.add(next);
  return !reached.has(below);
}

const graphs = fc
  .integer({ min: 1, max: 14 })
  .chain((size) => fc.array(fc.array(fc.nat(size - 1), { maxLength: 3 }), { minLength: size, maxLength: size }));

test("agrees with the definition of dominance on any graph", () => {
  fc.assert(
    fc.property(graphs, (successors) => {
      const body = bodyOf(successors);
      const tree = dominators(body);
      const table = (dominates) => body.blocks.map((above) => body.blocks.map((below) => dominates(above, below)));
      expect(table((above, below) => tree.dominates(above, below))).toEqual(
        table((above, below) => naivelyDominates(successors, above.index, below.index)),
      );
    }),
    { seed: 1, numRuns: 1500 },
  );
});

test("takes a deep function with nested loops", () => {
  const size = 30_000;
  const body = bodyOf(
    Array.from({ length: size }, (_, index) =>
      index === size - 1 ? [] : [index + 1, ...(index > size / 2 ? [size - index] : [])],
    ),
  );
  expect(dominators(body).immediateDominator(body.blocks[size - 1])).toBe(body.blocks[size - 2]);
});
