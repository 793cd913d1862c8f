import fc from "fast-check";
import { expect, test } from "vitest";
import { allBodies } from "../../ir/module.js";
import { parseModule } from "../../syntax/parse-module.js";
import { cycleForest } from "./cycle-forest.js";

function bodyOf(edges) {
  const blocks = edges.map((targets, index) => {
    return `b${index}:\n indirectbr ptr %to, [${targets.map((target) => `label %b${target}`).join(", ")}]\n`;
  });
  return [...allBodies(parseModule(Buffer.from(`define void @f(ptr %to) {\n${blocks.join("")}}\n`), 22))][0];
}

/** The nodes that one or more edges lead to from `start`, without leaving `within`. */
function reach(edges, start, within) {
  const found = new Set(edges[start].filter((node) => within.includes(node)));
  for (const node of found) for (const next of edges[node]) if (within.includes(next)) found.add(next);
  return found;
}

function preorder(edges, node = 0, order = []) {
  order.push(node);
  for (const next of edges[node].toReversed()) if (!order.includes(next)) preorder(edges, next, order);
  return order;
}

/** By the definition: strongly connected components, and then those of each one without its header. */
function naiveCycles(edges, nodes) {
  const cycles = [];
  for (const header of nodes) {
    if (cycles.some(({ members }) => members.includes(header))) continue;
    const ahead = reach(edges, header, nodes);
    const members = nodes.filter((node) => ahead.has(node) && reach(edges, node, nodes).has(header));
    if (members.length === 0) continue;
    const outside = preorder(edges).filter((node) => !members.includes(node));
    const reducible = !outside.some((node) => edges[node].some((next) => members.indexOf(next) > 0));
    cycles.push({ header, members, reducible }, ...naiveCycles(edges, members.slice(1)));
  }
  return cycles;
}

const graphs = fc.integer({ min: 2, max: 9 }).chain((size) => {
  const targets = fc.array(fc.integer({ min: 1, max: size - 1 }), { minLength: 1, maxLength: 3 });
  return fc.array(targets, { minLength: size, maxLength: size });
});

test("cycles are those of the definition", () => {
  const property = fc.property(graphs, (edges) => {
    const body = bodyOf(edges);
    const forest = cycleForest(body);
    const order = preorder(edges);
    const found = [...new Set(body.blocks.flatMap((block) => forest.cycleOf(block) ?? []))].map((cycle) => ({
      header: cycle.header.index,
      members: order.filter((node) => forest.contains(cycle, body.blocks[node])),
      reducible: cycle.reducible,
    }));
    const byHeader = (left, right) => left.header - right.header;
    expect(found.sort(byHeader)).toEqual(naiveCycles(edges, order).sort(byHeader));
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});
