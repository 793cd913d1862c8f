import { expect, test } from "vitest";
import { check } from "../index.js";
import { advisedSetting } from "./advised-setting.js";

test.each([
  ["  %x = add i32 %a, 1\n", {}, { fragment: true }],
  ["declare i32 @puts(ptr)\n", { llvmVersion: 14 }, { llvmVersion: 22 }],
])("the setting that is advised for %j ends its errors", (text, options, setting) => {
  expect(advisedSetting(check(text, options).diagnostics[0])).toEqual(setting);
  expect(check(text, setting).diagnostics).toEqual([]);
});

test("most findings advise none", () => {
  expect(advisedSetting(check("define i32 @f() {\n  ret i64 0\n}\n").diagnostics[0])).toBeUndefined();
});
