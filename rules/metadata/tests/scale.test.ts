import { describe, expect, test } from "vitest";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import { countNodeReads } from "../../../src/testing/node-reads.js";
import * as rules from "../index.js";

// Deep enough to overflow the stack of a recursive walk.
const size = 15_000;
const listeners = new Listeners(Object.values(rules));
const repeat = (line) => Array.from({ length: size }, (_, index) => line(index)).join("\n");

/** Also holds that the check is linear: a quadratic walk would read each node thousands of times. */
function messages(text) {
  const { result, reads } = countNodeReads(() => analyze(Buffer.from(text), 22, listeners));
  expect(reads).toBeGreaterThan(size);
  expect(reads).toBeLessThan(100 * size);
  return result.map(({ message }) => message);
}

const loads = (tag) =>
  `define void @f(ptr %p) {\n${repeat((index) => `load i8, ptr %p, !tbaa ${tag(index)}`)}\nret void\n}\n`;

describe("TBAA types", () => {
  const scalars = repeat((index) => `!${index} = !{!"t", !${index + 1}, i64 0}`);
  const root = `\n!${size} = !{!"root"}`;

  test("a chain with a tag on every link", () => {
    expect(messages(loads((index) => `!{!${index}, !${index}, i64 0}`) + scalars + root)).toEqual([]);
  });

  test("a chain whose first link is read as every other", () => {
    expect(messages(loads((index) => `!{!0, !${index}, i64 0}`) + scalars + root)).toEqual([]);
  });

  test("a cycle is one fault", () => {
    const text = `${loads((index) => `!{!${index}, !${index}, i64 0}`)}${scalars}\n!${size} = !{!"t", !0, i64 0}`;
    expect(messages(text)).toEqual(["this TBAA type leads back to itself"]);
  });

  const byte = `!{!"byte", !{!"root"}}`;
  const structs = repeat((index) => `!${index} = !{!"s", !${index + 1}, i64 0, ${byte}, i64 64}`);

  test.each([
    ["nested structs", `!{!"s", ${byte}, i64 0, ${byte}, i64 4}`, []],
    ["a cycle of structs", `!{!"s", !0, i64 0}`, ["this TBAA type leads back to itself"]],
  ])("%s", (_, last, expected) => {
    const text = `${loads((index) => `!{!${index}, ${byte}, i64 4}`)}${structs}\n!${size} = ${last}`;
    expect(messages(text)).toEqual(expected);
  });
});

test.each([
  ["equal", "1", []],
  ["unequal", "2", ['the flag `!"a"` does not have this required value']],
])("a module flag requires a chain that is %s at its far end", (_, end, expected) => {
  const chain = (first, last) =>
    `${repeat((index) => `!${first + index} = !{!${first + index + 1}}`)}\n!${first + size} = !{i32 ${last}}\n`;
  const flags = `!llvm.module.flags = !{!0, !1}\n!0 = !{i32 1, !"a", !2}\n!1 = !{i32 3, !"b", !{!"a", !${size + 3}}}\n`;
  expect(messages(flags + chain(2, "1") + chain(size + 3, end))).toEqual(expected);
});
