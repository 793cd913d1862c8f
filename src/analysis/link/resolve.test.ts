import { expect, test } from "vitest";
import { resolveSymbols } from "./resolve.js";

const symbol = (linkage, more = {}) => ({ name: "g", linkage, isDeclaration: false, bytes: 4, ...more });
const alone = (only, more = {}) => ({ symbols: [only], comdats: [], ...more });
const inComdat = (selection, more = {}) =>
  alone(symbol("external", { comdat: "g", ...more }), { comdats: [{ name: "g", selection }] });

/** The positions of the modules whose `@g` stands, or the first refusal. */
function outcome(...modules) {
  const { definitions, symbolClashes, comdatConflicts } = resolveSymbols(modules);
  if (symbolClashes.length > 0) return "clash";
  const positionOf = (part) => modules.findIndex(({ symbols }) => symbols.includes(part));
  return comdatConflicts[0]?.clash ?? definitions.get("g")?.map(positionOf);
}

test.each([
  ["external", "external", "clash"],
  ["weak", "external", [1]],
  ["external", "common", [0]],
  ["weak", "common", [1]],
  ["common", "weak", [0]],
  ["linkonce", "weak_odr", [1]],
  ["weak", "linkonce", [0]],
  ["weak", "weak", [0]],
  ["available_externally", "linkonce_odr", [1]],
  ["linkonce", "available_externally", [0]],
  ["internal", "weak", [1]],
  ["appending", "appending", [0, 1]],
  ["appending", "weak", "clash"],
])("%s meets %s", (first, second, expected) => {
  expect(outcome(alone(symbol(first)), alone(symbol(second)))).toEqual(expected);
});

test("the first of the largest common symbols wins", () => {
  expect(outcome(...[4, 8, 8, 2].map((bytes) => alone(symbol("common", { bytes }))))).toEqual([1]);
});

test.each([
  ["any", "any", { bytes: 8 }, [0]],
  ["any", "largest", { bytes: 8 }, [1]],
  ["largest", "any", {}, [0]],
  ["largest", "largest", { bytes: undefined }, "key"],
  ["any", "samesize", {}, "selection"],
  ["samesize", "samesize", { content: "other" }, [0]],
  ["samesize", "samesize", { bytes: 8 }, "size"],
  ["exactmatch", "exactmatch", { content: "one" }, [0]],
  ["exactmatch", "exactmatch", { content: "other" }, "content"],
  ["nodeduplicate", "nodeduplicate", {}, "clash"],
])("a comdat %s meets %s with %j", (first, second, more, expected) => {
  expect(outcome(inComdat(first, { content: "one" }), inComdat(second, more))).toEqual(expected);
});

test("a linkonce definition that nothing needs yet is dropped", () => {
  const user = symbol("external", { name: "user", references: [0] });
  const used = () => ({ symbols: [symbol("linkonce"), { ...user, linkage: "weak" }], comdats: [], roots: [] });
  const unused = alone(symbol("linkonce"), { roots: [] });
  expect(outcome(unused)).toBeUndefined();
  expect(outcome(unused, used(), used())).toEqual([1]);
});
