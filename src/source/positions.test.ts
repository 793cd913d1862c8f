import fc from "fast-check";
import { expect, test } from "vitest";
import { LineIndex } from "./positions.js";
import { decodeRange } from "./utf8.js";

test("positions agree with a count over the string, on short and long lines", () => {
  const piece = fc.constantFrom("a", "\t", "é", "日", "😀", "\n", "\r\n", "\r ", "xé😀".repeat(90));
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 20 }), fc.array(piece), (before, after) => {
      const prefix = before.join("");
      const index = new LineIndex(Buffer.from(prefix + after.join("")));
      const lines = prefix.split(/\r\n|\r|\n/);
      const position = { line: lines.length, column: lines.at(-1).length + 1 };
      expect(index.position(Buffer.byteLength(prefix))).toEqual(position);
      expect(index.offset(position)).toBe(Buffer.byteLength(prefix));
    }),
    { seed: 1, numRuns: 300 },
  );
});

test.each([
  ["Latin-1", [0xe9, 0xe8], 2],
  ["a sequence cut short", [0xe6, 0x97], 2],
  ["an overlong form", [0xe0, 0x80, 0x80], 3],
  ["a surrogate", [0xed, 0xa0, 0x80], 3],
  ["a stray byte after a whole character", [0xc3, 0xa9, 0xa9], 2],
])("each byte that is not UTF-8 is one column: %s", (_, bytes, width) => {
  const source = Buffer.from([...bytes, 0x78]);
  expect(new LineIndex(source).position(bytes.length).column).toBe(width + 1);
  expect(decodeRange(source, 0, bytes.length)).toHaveLength(width);
});

test("an offset outside the file is moved inside", () => {
  expect(new LineIndex(Buffer.from("ab")).range({ start: -1, end: 9 })).toEqual({
    start: { line: 1, column: 1 },
    end: { line: 1, column: 3 },
  });
});
