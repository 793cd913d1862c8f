import { expect, test } from "vitest";
import { parseModule } from "../../syntax/parse-module.js";
import { dataLayout } from "./data-layout.js";

function measure(layoutString, type, definitions = "") {
  const text = `target datalayout = "${layoutString}"\n${definitions}\n@g = external global ${type}`;
  const module = parseModule(Buffer.from(text), 22);
  return { layout: dataLayout(module), type: module.globals[0].valueType };
}

test.each([
  ["", "i1", 1, 1, 1],
  ["", "i24", 3, 4, 4],
  ["", "i128", 16, 16, 4],
  ["i64:64-i128:128", "i72", 9, 16, 16],
  ["f80:32", "x86_fp80", 10, 12, 4],
  ["", "<3 x float>", 12, 16, 16],
  ["", "<9 x i1>", 2, 2, 2],
  ["p:32:32", "[3 x ptr addrspace(4)]", 12, 12, 4],
  ["p4:16:16", "ptr addrspace(4)", 2, 2, 2],
  ["", "{ i8, double, i8 }", 24, 24, 8],
  ["", "<{ i8, double }>", 9, 9, 1],
  ["a:32", "{ i8 }", 1, 4, 4],
  ["i32-p:-?-i16:0", "{ i16, ptr }", 16, 16, 8],
])("under %j, %s stores %i bytes, takes %i and is aligned to %i", (layoutString, written, ...expected) => {
  const { layout, type } = measure(layoutString, written);
  expect([layout.storeSize(type), layout.allocSize(type), layout.abiAlignment(type)]).toEqual(expected);
});

test("members are padded to their alignment", () => {
  const { layout, type } = measure("i64:64", "{ i8, i64, i16, i32 }");
  expect([0, 1, 2, 3, 4].map((index) => layout.memberOffset(type, index))).toEqual([0, 8, 16, 20, undefined]);
});

test.each(["%opaque", "%cycle", "%missing", "{ <vscale x 2 x i8> }"])("%s has no fixed size", (written) => {
  const { layout, type } = measure("", written, "%opaque = type opaque\n%cycle = type { [2 x %cycle] }");
  expect(layout.allocSize(type)).toBeUndefined();
});

test("address spaces", () => {
  const { layout } = measure("A5-P1-p7:160:256:256:32-ni:7", "i8");
  expect([layout.allocaSpace, layout.programSpace, layout.pointerBits(7), layout.indexBits(7)]).toEqual([
    5, 1, 160, 32,
  ]);
  expect([layout.isNonIntegral(7), layout.isNonIntegral(0)]).toEqual([true, false]);
});
