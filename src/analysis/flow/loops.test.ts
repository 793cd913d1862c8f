import fc from "fast-check";
import { expect, test } from "vitest";
import { allBodies } from "../../ir/module.js";
import { parseModule } from "../../syntax/parse-module.js";
import { loopOf } from "./loops.js";
import { knownNumber } from "../memory/domain/numbers.js";
import { memoryOf } from "../memory/memory.js";

/** Blocks that may store their own number to one slot, then load it, then branch. None leads to the entry block. */
const graphs = fc.integer({ min: 2, max: 8 }).chain((size) => {
  const edges = fc.array(fc.integer({ min: 1, max: size - 1 }), { maxLength: 2 });
  return fc.array(fc.record({ stores: fc.boolean(), edges }), { minLength: size, maxLength: size });
});

function build(graph) {
  const blocks = graph.map(({ stores, edges }, index) => {
    const labels = edges.map((next) => `label %b${next}`).join(", ");
    return [
      `b${index}: ${index === 0 ? "%slot = alloca i32" : ""}`,
      stores ? `store i32 ${index}, ptr %slot` : "",
      `%v${index} = load i32, ptr %slot`,
      `%c${index} = call i1 @choose(i32 %v${index})`,
      ["ret void", `br ${labels}`, `br i1 %c${index}, ${labels}`][edges.length],
    ].join("\n");
  });
  const module = parseModule(Buffer.from(`declare i1 @choose(i32)\ndefine void @f() {\n${blocks.join("\n")}\n}`), 22);
  return { module, blocks: [...allBodies(module)][0].blocks };
}

/** The blocks at the end of a path of at least one edge, whose inner blocks all pass. */
function reach(graph, from, passes = () => true) {
  const seen = new Set(graph[from].edges);
  for (const block of seen) if (passes(block)) graph[block].edges.forEach((next) => seen.add(next));
  return seen;
}

const settings = { seed: 7, numRuns: 200 };

test("two blocks share a loop exactly when each reaches the other", () => {
  const property = fc.property(graphs, (graph) => {
    const { blocks } = build(graph);
    for (const one of reach(graph, 0)) {
      for (const other of reach(graph, 0)) {
        const shared = loopOf(blocks[one]) !== undefined && loopOf(blocks[one]) === loopOf(blocks[other]);
        expect(shared).toBe(reach(graph, one).has(other) && reach(graph, other).has(one));
      }
    }
  });
  fc.assert(property, settings);
});

test("a load is given a stored value only if no other store reaches it", () => {
  let followed = 0;
  const property = fc.property(graphs, (graph) => {
    const { module, blocks } = build(graph);
    const live = [0, ...reach(graph, 0)];
    for (const block of live.filter((it) => it > 0 && !graph[it].stores)) {
      const [loaded] = blocks[block].instructions.at(-2).call.args;
      const value = knownNumber(memoryOf(module, blocks[0].body).factOf(loaded));
      if (value === undefined) continue;
      followed++;
      const sources = live.filter((it) => graph[it].stores);
      expect(sources.filter((it) => reach(graph, it, (on) => !graph[on].stores).has(block))).toEqual([value]);
    }
  });
  fc.assert(property, settings);
  expect(followed).toBeGreaterThan(30);
});
