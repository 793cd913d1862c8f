// .ci/checks/ir-bytes holds the same to the object files of `llc`.
import fc from "fast-check";
import { expect, test } from "vitest";
import { constant, layoutOf, parse, types } from "../index.js";

const [little, big] = ["x86_64-linux-gnu", "powerpc64-linux-gnu"].map((triple) => layoutOf({ triple }));
const hex = (bytes) => Buffer.from(bytes).toString("hex");
const constantIn = (text) => parse(`@g = global ${text}`).variables[0].initializer;

test("a layout tells the byte order", () => {
  const orders = [little, big, layoutOf(), layoutOf({ dataLayout: "E-m:e" })].map(({ byteOrder }) => byteOrder);
  expect(orders).toEqual(["little", "big", "little", "big"]);
});

test.each([
  ["float 0.5", 0x3f000000n],
  ["double -0.0", 1n << 63n],
  ["float 0x7FF4000020000000", 0x7fa00001n],
  ["x86_fp80 0xK3FFF8000000000000001", 0x3fff8000000000000001n],
  ["x86_fp80 0xK3FFF0000000000000001", 0x7fff0000000000000001n],
])("the bits of `%s`", (text, bits) => {
  expect(constantIn(text).bits).toBe(bits);
});

test.each([
  ["i16 -2", "feff", "fffe"],
  ["i24 66051", "03020100", "01020300"],
  ["{ i8, float } { i8 1, float 1.0 }", "010000000000803f", "010000003f800000"],
  ["<{ i8, i16 }> <{ i8 undef, i16 1 }>", "000100", "000001"],
  ['[2 x [2 x i8]] [[2 x i8] c"ab", [2 x i8] zeroinitializer]', "61620000", "61620000"],
  ["<8 x i1> <i1 1, i1 1, i1 0, i1 0, i1 0, i1 0, i1 0, i1 0>", "03", "c0"],
  ["<2 x i16> splat (i16 1)", "01000100", "00010001"],
  ["ptr inttoptr (i32 -1 to ptr)", "ffffffff00000000", "00000000ffffffff"],
])("the bytes of `%s`", (text, ...expected) => {
  expect([little, big].map((layout) => hex(layout.bytesOf(constantIn(text))))).toEqual(expected);
});

test("an address has bytes only if the caller gives it a number", () => {
  const table = constantIn("{ i8, ptr } { i8 1, ptr @g }");
  expect(little.bytesOf(table)).toBeUndefined();
  expect(hex(little.bytesOf(table, ({ name }, offset) => name === "g" && 0x100 + offset))).toBe(
    "01000000000000000801000000000000",
  );
});

test("what has no bytes is named", () => {
  expect(() => little.bytesOf(constant.array(types.array(2, types.i8), [1]))).toThrow("do not fit its type");
  expect(() => little.bytesOf(constant.int(types.float, 1))).toThrow("is not a constant of its type");
  expect(() => little.constantOf(types.i32, new Uint8Array(4), 1)).toThrow("there are only 4");
});

test("bytes come back from the constant that is read from them", () => {
  const { i16, half, float, double, fp128, ptr } = types;
  const type = types.struct(
    [types.array(2, i16), half, float, double, fp128, ptr, types.vector(16, types.integer(4))],
    { packed: true },
  );
  const size = little.sizeOf(type);
  const property = fc.property(fc.uint8Array({ minLength: size, maxLength: size }), (bytes) => {
    for (const layout of [little, big])
      expect(hex(layout.bytesOf(constantIn(`${layout.constantOf(type, bytes)}`)))).toBe(hex(bytes));
  });
  fc.assert(property, { seed: 26, numRuns: 50 });
});
