import { expect, test } from "vitest";
import { remembering } from "./remember.js";

test("a result is shared by equal arguments only, and old ones are let go", () => {
  const pair = remembering((text, number) => [text, number]);
  const first = pair("a", 1);
  expect([pair("a", 2), pair("a,1", 2), pair("a", "1")]).toEqual([
    ["a", 2],
    ["a,1", 2],
    ["a", "1"],
  ]);
  expect(pair("a", 1)).toBe(first);
  for (let number = 0; number < 1000; number++) pair("b", number);
  expect(pair("a", 1)).not.toBe(first);
  expect(pair("a", 1)).toEqual(first);
});
