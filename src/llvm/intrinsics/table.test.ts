import fc from "fast-check";
import { expect, test } from "vitest";
import { llvmVersions } from "../version.js";
import { tabledVersions, targetNames } from "./data/contents.generated.js";
import { encodeTable, IntrinsicTable } from "./encoding.js";
import { findIntrinsic, namesBeside } from "./table.js";
import { lastingName, upgradesNamed } from "./upgrades.js";

test("a table survives encoding", () => {
  const signature = fc.constantFrom(";;", "i32;i32!;", "any;same:0;", undefined);
  const signatures = fc.array(signature, { minLength: 4, maxLength: 4 }).map((rest) => [...rest, ";;"]);
  const entry = fc.record({ name: fc.stringMatching(/^[ab.]{1,50}$/), signatures });
  const entries = fc.uniqueArray(entry, { minLength: 1, maxLength: 50, size: "max", selector: ({ name }) => name });
  const property = fc.property(entries, (all) => {
    const table = new IntrinsicTable(encodeTable(all, 5));
    const names = all.map(({ name }) => name).sort();
    expect([...names, ""].map((_, row) => table.nameAt(row))).toEqual([...names, undefined]);
    for (const { name, signatures } of all) {
      expect(signatures.map((_, column) => table.signatureAt(table.seek(name), column))).toEqual(signatures);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});

test.each([
  [14, 10760],
  [17, 11925],
  [22, 16123],
  [23, 16423],
])("each intrinsic of LLVM %i is found by its name", (version, total) => {
  const names = ["generic", ...targetNames].flatMap((target) => namesBeside(target, version));
  expect(names.filter((name) => findIntrinsic(name, version)?.name === name)).toHaveLength(total);
});

test.each([
  ["memcpy.p0.p0.i64", "memcpy"],
  ["memcpy.inline.p0.p0.i64", "memcpy.inline"],
  ["log.f32", "log"],
  ["memcpy.element.p0", undefined],
  ["trap.i32", undefined],
  ["constructor", undefined],
  ["", undefined],
])("the name %j stands for %s", (name, expected) => {
  expect(findIntrinsic(name, 22)?.name).toBe(expected);
});

test("every version has a table", () => {
  expect(tabledVersions).toEqual(llvmVersions);
});

test("old names are known by version", () => {
  expect(upgradesNamed("x86.avx512.mask.punpckhb.w.128", 14)).toHaveLength(1);
  expect(upgradesNamed("flt.rounds", 15)).toHaveLength(0);
  expect(upgradesNamed("flt.rounds", 16)).toHaveLength(1);
  expect(upgradesNamed("experimental.vector.extract.last.active.v4i32", 22)).toHaveLength(0);
  expect(["experimental.vector.splice", "experimental.guard"].map(lastingName)).toEqual([
    "vector.splice",
    "experimental.guard",
  ]);
});
