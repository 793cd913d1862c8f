import { expect, test } from "vitest";
import { parsePrintFormat, parseScanFormat } from "../format-strings/directives.js";

test.each([
  ["%-08.3lld", { flags: "-0", width: 8, precision: 3, length: "ll", letter: "d", position: undefined }],
  ["%*.f", { width: { position: undefined }, precision: 0 }],
  ["%3$*1$.*2$Lf", { position: 3, width: { position: 1 }, precision: { position: 2 }, length: "L" }],
  ["%%", { letter: "%" }],
  ["%5y", { kind: "invalid" }],
  ["%l", { kind: "invalid" }],
])("printf reads %s", (text, expected) => {
  expect(parsePrintFormat(`a ${text}`)).toMatchObject([
    { kind: "text", start: 0, end: 2 },
    { start: 2, end: 2 + text.length, ...expected },
  ]);
});

test.each([
  ["%*5hhd", { skips: true, width: 5, length: "hh", letter: "d" }],
  ["%2$9ms", { position: 2, allocates: true, width: 9, letter: "s" }],
  ["%[]", { kind: "invalid" }],
  ["%[^]", { kind: "invalid" }],
  ["%[abc", { kind: "invalid" }],
])("scanf reads %s", (text, expected) => {
  expect(parseScanFormat(text)).toMatchObject([expected]);
});

test.each([
  ["%[a-c]", "abc"],
  ["%[]a-]", "-]a"],
  ["%[c-a]", "-ac"],
  ["%[^]b%]", "-^acd"],
])("%s takes %s", (text, expected) => {
  const [{ set }] = parseScanFormat(text);
  expect([..."%-]^abcd"].filter((character) => set[character.charCodeAt(0)]).join("")).toBe(expected);
});
