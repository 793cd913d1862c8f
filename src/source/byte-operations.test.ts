import fc from "fast-check";
import { expect, test } from "vitest";
import { nodeOperations, portableOperations } from "./byte-operations.js";
import { readSpeltBytes, spellBytes } from "./bytes.js";

const [node, portable] = [nodeOperations(Buffer), portableOperations()];
const tricky = fc.constantFrom(0x61, 0x62, 0, 0x80, 0x9f, 0xc3, 0xe2, 0xed, 0xef, 0xbb, 0xbf, 0xf0, 0xff);
const bytes = fc.array(tricky, { maxLength: 12 }).map((list) => Uint8Array.from(list));
const offset = fc.option(fc.nat(14), { nil: undefined });
const text = fc.string({ unit: fc.constantFrom("a", "é", "\x80", "€", "😀", "\ud800", "\ufeff", "\ufffd") });
const part = fc.string({ unit: fc.constantFrom("a", "b"), minLength: 1, maxLength: 3 });

test.each([
  ["latin1Of", [bytes, offset, offset]],
  ["utf8Of", [bytes, offset, offset]],
  ["fromLatin1", [text]],
  ["fromUtf8", [text]],
  ["utf8Length", [text]],
  ["findText", [bytes, part, offset]],
  ["findLastText", [bytes, part, offset]],
  ["equalBytes", [fc.uint8Array({ max: 1, maxLength: 2 }), fc.uint8Array({ max: 1, maxLength: 2 })]],
])("%s gives in a browser what it gives on Node", (name, inputs) => {
  const plain = (result) => (result instanceof Uint8Array ? [...result] : result);
  fc.assert(
    fc.property(fc.tuple(...inputs), (args) => {
      expect(plain(portable[name](...args))).toEqual(plain(node[name](...args)));
    }),
    { seed: 27, numRuns: 1000 },
  );
});

test("a browser reads more bytes than one call takes as arguments", () => {
  const long = Uint8Array.from({ length: 300_000 }, (_, index) => index % 251);
  expect(portable.latin1Of(long, 3, 299_000)).toBe(node.latin1Of(long, 3, 299_000));
});

test("spelt bytes are read only if they are UTF-8", () => {
  expect(readSpeltBytes(spellBytes("\ufeffé\ufffd"))).toBe("\ufeffé\ufffd");
  expect(readSpeltBytes("a\xff")).toBeUndefined();
  expect(readSpeltBytes("\xef\xbf\xbd\xff")).toBeUndefined();
});
