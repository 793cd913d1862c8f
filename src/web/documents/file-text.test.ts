import { expect, test } from "vitest";
import { parse, print } from "../../model/index.js";
import { textOfFile } from "./file-text.js";

const open = (bytes) => textOfFile("a.ll", Buffer.from(bytes, "latin1"));

test.each(["", "; a\n", "; a\r\n; b\r\n", "; no end", "\xef\xbb\xbf; mark\n", "; \xc3\xa9\n"])(
  "%j stays as it is",
  (bytes) => {
    expect(open(bytes)).toEqual({ text: Buffer.from(bytes, "latin1").toString(), changes: [] });
  },
);

test.each([
  '@"caf\xe9" = constant [3 x i8] c"\xe9\xff\x80" ; \xe9\n',
  '@a = constant [2 x i8] c"\\\xe9"\n@b = constant [2 x i8] c"\\\\\xe9"\n@c = constant [3 x i8] c"\\4\xe9"\n',
  '; a "quote\r@a = constant [5 x i8] c"a\r\n\\\r"\r\n@b = global i8 0\n',
])("%j is rewritten as the same module", (bytes) => {
  const { text, changes } = open(bytes);
  expect(changes).toHaveLength(1);
  expect(text).toMatch(/^[\n -~]+$/);
  expect(print(parse(text))).toBe(print(parse(Buffer.from(bytes, "latin1"))));
});

test("UTF-16 is read, and the user is told that LLVM would not", () => {
  expect(textOfFile("a.ll", Buffer.from("\ufeff; é\r\n", "utf16le"))).toEqual({
    text: "; é\r\n",
    changes: [expect.stringContaining("LLVM rejects")],
  });
});

test("bitcode, other binary data and a file past the limit are refused", () => {
  expect(() => open("BC\xc0\xde5\x14")).toThrow(/a.ll is LLVM bitcode.*llvm-dis/);
  expect(() => open("\x01".repeat(20))).toThrow(/is binary data, and irsem reads only textual IR\.$/);
  expect(() => open(" ".repeat(1e7 + 1))).toThrow("larger than 10 MB");
});
