import { expect, test } from "vitest";
import { parseModule } from "../../syntax/parse-module.js";
import { foldedInteger, isSymbolic } from "./folding.js";

const constant = (text) => parseModule(Buffer.from(`@g = global ${text}`), 14).globals[0].initializer;

test.each([
  ["i8 -1", 255n],
  ["i8 add (i8 200, i8 100)", 44n],
  ["i8 sdiv (i8 -7, i8 2)", 253n],
  ["i8 ashr (i8 -128, i8 7)", 255n],
  ["i16 sext (i8 trunc (i32 384 to i8) to i16)", 0xff80n],
  ["i8 select (i1 false, i8 1, i8 2)", 2n],
  ["i8 ptrtoint (i8* null to i8)", 0n],
  ["i8 udiv (i8 1, i8 0)", undefined],
  ["i8 shl (i8 1, i8 8)", undefined],
  ["i8 ptrtoint (i8* @g to i8)", undefined],
])("%s folds to %s", (text, expected) => {
  expect(foldedInteger(constant(text))).toBe(expected);
});

test.each([
  ["i8 add (i8 ptrtoint (i8* @g to i8), i8 1)", true],
  ["i8 and (i8 ptrtoint (i8* @g to i8), i8 0)", false],
  ["i8 add (i8 ptrtoint (i8* @g to i8), i8 undef)", false],
  ["i64 ptrtoint (i8* inttoptr (i64 1 to i8*) to i64)", false],
  ["i8 add (i8 1, i8 1)", false],
])("%s stays symbolic: %s", (text, expected) => {
  expect(isSymbolic(constant(text))).toBe(expected);
});
