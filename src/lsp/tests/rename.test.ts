import { describe, expect, test } from "vitest";
import type { LlvmVersion } from "../../llvm/version.js";
import { prepareRename, Refusal, rename } from "../names/rename.js";
import { applyEdits, Marked } from "./cursor.js";
import { sample, sampleForms } from "./sample.js";

function renamed({ snapshot, position, text }: Marked, name: string): string {
  return applyEdits(text, rename(snapshot, position, name));
}

describe.each(sampleForms)("in the sample %s", (_, text) => {
  test.each([
    ["%value", "loaded", /%value(?! = load i32)/g, "%loaded"],
    ["%value", "%two wörds", /%value(?! = load i32)/g, '%"two wörds"'],
    ["%value", '"7"', /%value(?! = load i32)/g, '%"7"'],
    ["%value", 'a"\\b', /%value(?! = load i32)/g, '%"a\\22\\5Cb"'],
    ['%"🙂"', "next", /%"🙂"/g, "%next"],
    ["odd:", "1st", /\bodd\b/g, '"1st"'],
    ["%pair = type", "triple", /(?<!\bptr )%pair/g, "%triple"],
    ["%pair, i1", "base", /(?<=\bptr )%pair/g, "%base"],
    ["@pick", "@choose", /@pick/g, "@choose"],
    ["@shared", "common", /shared/g, "common"],
    ["#0", "#5", /#0/g, "#5"],
    ["!3", "30", /!3/g, "!30"],
    ["!notes", "my notes", /!notes/g, "!my\\20notes"],
  ])("renames %s to %s", (part, name, pattern, replacement) => {
    expect(renamed(Marked.at(text, part), name)).toBe(text.replace(pattern, replacement));
  });
});

test("a comdat's new name is written out where it was implied", () => {
  const expected = sample.replaceAll("$shared", "$group").replace("0, comdat\n", "0, comdat($group)\n");
  expect(renamed(Marked.at(sample, "$shared"), "group")).toBe(expected);
});

describe("a number that becomes a name", () => {
  const body = (lines: string): string => `define i32 @f(i32${lines.replaceAll("; ", "\n  ")}\n}\n`;
  const counted = body(") {; add i32 %0, 1; %3 = mul i32 %2, 2; br label %4; %5 = add i32 %3, 3; ret i32 %5");

  test.each<[string, LlvmVersion, string]>([
    ["%0", 15, " %x) {; add i32 %x, 1; %2 = mul i32 %1, 2; br label %3; %4 = add i32 %2, 3; ret i32 %4"],
    ["%0", 22, " %x) {; add i32 %x, 1; %3 = mul i32 %1, 2; br label %4; %5 = add i32 %3, 3; ret i32 %5"],
    ["%2", 15, ") {; %x = add i32 %0, 1; %2 = mul i32 %x, 2; br label %3; %4 = add i32 %2, 3; ret i32 %4"],
    ["%3", 22, ") {; add i32 %0, 1; %x = mul i32 %2, 2; br label %3; %5 = add i32 %x, 3; ret i32 %5"],
    ["%4", 15, ") {; add i32 %0, 1; %3 = mul i32 %2, 2; br label %x\nx:; %4 = add i32 %3, 3; ret i32 %4"],
  ])("%s under LLVM %i", (part, version, expected) => {
    expect(renamed(Marked.at(counted, part, version), "x")).toBe(body(expected));
  });

  test("moves the numbers in `blockaddress` and in comments on predecessors", () => {
    const text = (address: number, first: string, second: number): string =>
      `@p = global ptr blockaddress(@f, %${address})\ndefine void @f() {\n  br label %${first}\n${first}:\n  br label %${second}\n${second}: ; preds = %${first}\n  ret void\n}\n`;
    expect(renamed(Marked.at(text(2, "1", 2), "1:", 16), "x")).toBe(text(1, "x", 1));
  });

  test("moves the later globals", () => {
    const marked = new Marked("‸@0 = global ptr @1\n@1 = global ptr @0\n", 16);
    expect(renamed(marked, "x")).toBe("@x = global ptr @0\n@0 = global ptr @x\n");
  });
});

test.each([
  ["%value", "field", "`%field` is already defined, on line 16"],
  ["%value", '"odd"', "`%odd` is already defined, on line 21"],
  ["%3", "2", "`%2` is already defined, on line 32"],
  ["%value", "9", "numbers go by the order of definitions"],
  ["%value", "%", "the new name is empty"],
  ["%value", '"a\\00"', "NUL"],
  ["%value", "x".repeat(1025), "at most 1024 bytes"],
  ["@pick", "count", "`@count` is already defined"],
  ["@pick", "llvm.pick", "belong to LLVM"],
  ["@llvm.ctlz", "zeros", "has its meaning to LLVM through its name"],
  ["!llvm.dbg.cu", "units", "has its meaning to LLVM through its name"],
  ["!3", "7", "`!7` is already defined"],
  ["#0", "fast", "an attribute group takes a number"],
  ["getelementptr", "x", "there is no name here"],
])("refuses to rename %s to %s", (part, name, reason) => {
  const attempt = () => renamed(Marked.at(sample, part), name);
  expect(attempt).toThrow(Refusal);
  expect(attempt).toThrow(reason);
});

test("refuses a clash of the comdat that is renamed along", () => {
  const marked = new Marked("$a = comdat any\n$b = comdat any\n‸@a = global i8 0, comdat\n");
  expect(() => renamed(marked, "b")).toThrow("its comdat is renamed with it, and `$b` is already defined");
});

test("refuses the number of a group that is used and not defined", () => {
  const marked = new Marked("declare void @f() #1\nattributes ‸#0 = { cold }\n");
  expect(() => renamed(marked, "1")).toThrow("`#1` is already used, on line 1");
});

test("refuses a name that is not defined", () => {
  expect(() => renamed(new Marked("@p = global ptr ‸@q"), "r")).toThrow("`@q` is not defined");
});

test("refuses a name that would make the file invalid", () => {
  const marked = new Marked(
    '@‸g = global i8 0\n^0 = module: (path: "", hash: (0, 0, 0, 0, 0))\n^1 = gv: (name: "g")\n',
  );
  expect(() => renamed(marked, "h")).toThrow("would cause the error");
});

test("offers the name without its sigil for editing", () => {
  const marked = Marked.at(sample, "%flag");
  const { range, placeholder } = prepareRename(marked.snapshot, marked.position);
  expect([marked.show(range), placeholder]).toEqual(["14:flag", "flag"]);
});
