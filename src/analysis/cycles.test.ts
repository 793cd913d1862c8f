import { expect, test } from "vitest";
import { findCycles, formatCycle } from "./cycles.js";

const cyclesOf = (graph) => findCycles(Object.keys(graph), (node) => [...graph[node]]).map((cycle) => cycle.join(""));

test.each([
  ["a diamond has none", { a: "bc", b: "d", c: "d", d: "" }, []],
  ["the way in is left out", { a: "b", b: "c", c: "b" }, ["bc"]],
  ["a cycle above another is found too", { a: "ba", b: "b" }, ["b", "a"]],
  ["cycles that share a node count once", { a: "bc", b: "a", c: "a" }, ["ab"]],
])("%s", (_, graph, expected) => {
  expect(cyclesOf(graph)).toEqual(expected);
});

test("a long cycle needs no deep stack, and is shown in part", () => {
  const [cycle] = findCycles([0], (node) => [(node + 1) % 50_000]);
  expect(cycle).toHaveLength(50_000);
  expect(formatCycle(cycle, String)).toBe("0 -> 1 -> 2 -> 3 -> 4 -> 5 -> 6 -> 7 -> … -> 0");
});
