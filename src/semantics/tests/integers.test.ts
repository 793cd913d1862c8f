import { expect, test } from "vitest";
import { bitsOfBytes, bytesOfBits, packLanes, unpackLanes } from "../bytes.js";
import { cast } from "../casts.js";
import { compareIntegers, haveSameSign, integerBinary, wrap } from "../integers.js";

test.each([
  ["add", 200, 100, 44n],
  ["add nuw", 200, 100, "nuw"],
  ["add nsw", 200, 100, 44n],
  ["add nsw", 100, 100, "nsw"],
  ["sub nuw", 1, 2, "nuw"],
  ["sub nsw", 0, -128, "nsw"],
  ["mul nsw", -64, 2, 128n],
  ["mul nsw", 64, 2, "nsw"],
  ["sdiv", -7, 2, 253n],
  ["sdiv exact", -7, 2, "exact"],
  ["srem", -7, 2, 255n],
  ["srem", -128, -1, "division-overflow"],
  ["udiv", -128, -1, 0n],
  ["urem", 1, 0, "division-by-zero"],
  ["shl", 1, 8, "oversized-shift"],
  ["shl nsw", 1, 7, "nsw"],
  ["shl nsw", -1, 7, 128n],
  ["shl nuw", 2, 7, "nuw"],
  ["ashr", -128, 7, 255n],
  ["lshr exact", 6, 2, "exact"],
  ["or disjoint", 6, 2, "disjoint"],
  ["or disjoint", 4, 2, 6n],
])("%s i8 %d, %d gives %s", (words, left, right, expected) => {
  const [opcode, ...flags] = words.split(" ");
  expect(integerBinary(opcode, wrap(BigInt(left), 8), wrap(BigInt(right), 8), 8, flags)).toBe(expected);
});

test("comparisons read the sign that the predicate names", () => {
  const holding = "eq ne ugt uge ult ule sgt sge slt sle".split(" ").filter((it) => compareIntegers(it, 255n, 1n, 8));
  expect(holding).toEqual(["ne", "ugt", "uge", "slt", "sle"]);
  expect([haveSameSign(255n, 1n, 8), haveSameSign(255n, 128n, 8)]).toEqual([false, true]);
});

test.each([
  ["trunc", 0x180n, 16, 8, 0x80n],
  ["trunc nuw", 0x180n, 16, 8, "nuw"],
  ["trunc nsw", 0x80n, 16, 8, "nsw"],
  ["trunc nsw", 0xff80n, 16, 8, 0x80n],
  ["trunc", 1n, 8, 16, undefined],
  ["sext", 0x80n, 8, 16, 0xff80n],
  ["zext nneg", 0x80n, 8, 16, "nneg"],
  ["sitofp", 0xffn, 8, "half", 0xbc00n],
  ["uitofp", 0xffffn, 16, "half", 0x7c00n],
  ["fptosi", 0xbe00n, "half", 8, 0xffn],
  ["fptoui", 0xbe00n, "half", 8, "out-of-range"],
  ["fptoui", 0xb800n, "half", 8, 0n],
  ["fpext", 0x7c01n, "half", "float", 0x7fc02000n],
  ["fpext", 0n, "half", "bfloat", undefined],
])("%s of %s from %s to %s gives %s", (words, bits, from, to, expected) => {
  const [opcode, ...flags] = words.split(" ");
  expect(cast(opcode, bits, from, to, flags)).toBe(expected);
});

test.each([
  [0x10203n, 17, "little", [3, 2, 1]],
  [0x10203n, 17, "big", [1, 2, 3]],
  [0x3ffn << 52n, "ppc_fp128", "big", [0x3f, 0xf0, ...Array(14).fill(0)]],
])("%s of type %s in %s-endian memory", (bits, type, order, bytes) => {
  expect([...bytesOfBits(bits, type, order)]).toEqual(bytes);
  expect(bitsOfBytes([9, ...bytes], 1, type, order)).toBe(bits);
});

test.each([
  ["little", 0x321n],
  ["big", 0x123n],
])("the first lane of a %s-endian vector comes first in memory", (order, bits) => {
  expect(packLanes([1n, 2n, 3n], 4, order)).toBe(bits);
  expect(unpackLanes(bits, 3, 4, order)).toEqual([1n, 2n, 3n]);
});
