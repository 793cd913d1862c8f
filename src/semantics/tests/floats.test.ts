import fc from "fast-check";
import { expect, test } from "vitest";
import { floatFormats, floatPredicates } from "../../llvm/keywords.js";
import {
  brokenFastMathFlag,
  compareFloats,
  compareNumbers,
  floatBinary,
  fusedMultiplyAdd,
} from "../floats/arithmetic.js";
import { convertFloat, floatOfNumber, numberOfFloat } from "../floats/conversions.js";
import { decodeFloat, encodeFloat } from "../floats/formats.js";
import { literalBits } from "../floats/literals.js";
import { decimalDigits, parseNumeral } from "../floats/numerals.js";
import { hexLiteral } from "../floats/spellings.js";

const options = { seed: 1, numRuns: 400 };
const doubles = fc.oneof(fc.double(), fc.float(), fc.constantFrom(0, -0, 1, -1, 3, Infinity, -Infinity, NaN));
const bitsOf = (value) => floatOfNumber("double", value);

test.each([
  ["fadd", (a, b) => a + b],
  ["fsub", (a, b) => a - b],
  ["fmul", (a, b) => a * b],
  ["fdiv", (a, b) => a / b],
  ["frem", (a, b) => a % b],
])("%s of doubles is what the machine computes", (opcode, compute) => {
  const agrees = (a, b) =>
    Object.is(numberOfFloat("double", floatBinary(opcode, bitsOf(a), bitsOf(b), "double")), compute(a, b));
  fc.assert(fc.property(doubles, doubles, agrees), options);
});

test("rounding to float is what the machine does", () => {
  const agrees = (value) => Object.is(numberOfFloat("float", floatOfNumber("float", value)), Math.fround(value));
  fc.assert(fc.property(fc.oneof(doubles, fc.double({ min: 2 ** -152, max: 2 ** 129 })), agrees), options);
});

test("a decimal is read as the machine reads it", () => {
  const agrees = (digits, power) => {
    const text = `0.${digits}e${power}`;
    return encodeFloat("double", parseNumeral(text)) === bitsOf(Number(text));
  };
  fc.assert(fc.property(fc.bigInt(0n, 10n ** 25n), fc.integer({ min: -330, max: 312 }), agrees), options);
});

test.each([
  ["0x1.8p1", "float", 0x40400000n],
  ["-0x.8", "half", 0xb800n],
  ["0.1", "x86_fp80", 0x3ffbcccccccccccccccdn],
  ["0.1", "ppc_fp128", 0xbc5999999999999a3fb999999999999an],
  ["2049", "half", 0x6800n],
  [`2049.${"0".repeat(20000)}1`, "half", 0x6801n],
  [`1e${"9".repeat(400)}`, "fp128", 0x7fffn << 112n],
  ["-1e-99999999999", "float", 0x80000000n],
])("numeral %#", (text, format, bits) => {
  expect(encodeFloat(format, parseNumeral(text))).toBe(bits);
});

test.each(["", ".", "e5", "0x", "1e", "1.5f"])("%j is no numeral", (text) => {
  expect(parseNumeral(text)).toBeUndefined();
});

test.each([
  [0.1, 20, "10000000000000000555", -1],
  [9.995, 2, "10", 1],
  [2.5, 1, "2", 0],
  [5e-324, 3, "494", -324],
])("the digits of %d", (value, count, digits, exponent) => {
  expect(decimalDigits(decodeFloat("double", bitsOf(value)), count)).toEqual({ digits, exponent });
});

test.each(floatFormats)("%s compares as numbers do, and its hexadecimal literal keeps its bits", (format) => {
  const agrees = (predicate, ...values) => {
    const [left, right] = values.map((value) => floatOfNumber(format, value));
    const expected = compareNumbers(predicate, numberOfFloat(format, left), numberOfFloat(format, right));
    expect(compareFloats(predicate, left, right, format)).toBe(expected);
    expect(literalBits(hexLiteral(left, format), format)).toBe(left);
  };
  fc.assert(fc.property(fc.constantFrom(...floatPredicates), doubles, doubles, agrees), options);
});

test.each([
  [1, 2, "olt ole one ord ult ule une true"],
  [0, -0, "oeq oge ole ord ueq uge ule true"],
  [NaN, 1, "ueq ugt uge ult ule une uno true"],
])("the predicates that hold for %d and %d", (left, right, expected) => {
  expect(floatPredicates.filter((predicate) => compareNumbers(predicate, left, right)).join(" ")).toBe(expected);
});

test("a NaN keeps its payload, and an operation makes it quiet", () => {
  expect(literalBits("0x7FF0000020000000", "float")).toBe(0x7f800001n);
  expect(floatBinary("fadd", 0n, 0xff800001n, "float")).toBe(0xffc00001n);
  expect(convertFloat("double", "half", 0x7ff0000000000001n)).toBe(0x7e00n);
  expect(brokenFastMathFlag(0x7e00n, "half", ["fast"])).toBe("nnan");
  expect(brokenFastMathFlag(0x7c00n, "half", ["nnan"])).toBeUndefined();
});

test("a fused product is not rounded before the sum", () => {
  expect(fusedMultiplyAdd(bitsOf(0.1), bitsOf(10), bitsOf(-1), "double")).toBe(bitsOf(2 ** -54));
});
