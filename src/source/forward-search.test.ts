import { expect, test } from "vitest";
import { forwardSearch } from "./forward-search.js";

test("searches from many places before a far mark read the text about once", () => {
  const source = Buffer.from(`${"a".repeat(100_000)}!aa!`);
  let read = 0;
  const next = forwardSearch((text, from) => {
    const found = text.indexOf("!", from);
    read += found - from;
    return found;
  });
  for (let from = 0; from < source.length; from += 7) expect(next(source, from)).toBe(source.indexOf("!", from));
  expect(read).toBeLessThan(2 * source.length);
  expect(next(Buffer.from("a!"), 0)).toBe(1);
});
