import { describe, expect, test } from "vitest";
import type { MarkupContent } from "vscode-languageserver";
import { argumentAttributes, operationFlags, plainAttributes, typeAttributes } from "../../llvm/keywords.js";
import { opcodes } from "../../llvm/opcodes.js";
import { hover } from "../hover/hover.js";
import { keywordEntries } from "../hover/keywords.js";
import { Marked } from "./cursor.js";
import { sampleForms } from "./sample.js";

function shown({ snapshot, position }: Marked): string | undefined {
  return (hover(snapshot, position)?.contents as MarkupContent | undefined)?.value;
}

describe.each(sampleForms)("in the sample %s", (_, text) => {
  test.each([
    [
      "%value, 1",
      "%value = load i64, ptr %field\n```\n\n`%value` has type `i64`. It is defined on line 17, in block `%entry`.",
    ],
    ["%flag, label", "`%flag` has type `i1`. It is parameter 2 of `@pick`."],
    ["%2", "add i32 %0, 1\n```\n\n`%2` has type `i32`."],
    ["@shared, i64", "It points to a value of type `i32`, which takes 4 bytes."],
    ["%pair = type", "`%pair` takes 24 bytes and is aligned to 8."],
    ["%pair = type", "     0      0      1  i8\n     1      8      8  i64\n     2     16      8  [4 x i16]"],
    ["[4 x i16]", "`[4 x i16]` takes 8 bytes and is aligned to 2."],
    ["i16", "`i16` takes 2 bytes"],
    ["%pair, i64 0, i32 ‸1", "Selects field 1 of `%pair`, of type `i64`, at offset 8."],
    ["%pair, i64 ‸0", "Steps over whole values of type `%pair`. Each step is 24 bytes, so this adds 0."],
    ["i32 ‸2)", "Selects field 2 of `%pair`, of type `[4 x i16]`, at offset 16."],
    ["%line", "Predecessors: `%entry`, `%odd`.\n\nImmediate dominator: `%entry`."],
    ["entry:", "`%entry` is the entry block of `@pick`.\n\nPredecessors: none."],
    ["#0", "attributes #0 = { noinline nounwind }"],
    ["!7", "!7 = !{ptr @pick, !1}\n!1 = !DIFile("],
    ["@llvm.ctlz", "`A (A, i1)`, where `A` is an integer or a vector of integers. Argument 2 must be a literal."],
    ["phi", "(https://llvm.org/docs/LangRef.html#phi-instruction)"],
    ["nsw", "`nsw`: The result is poison"],
    ["nounwind", "`nounwind`: The function never throws an exception.\n\n[Language Reference]"],
  ])("explains %s", (part, expected) => {
    expect(shown(Marked.at(text, part))).toContain(expected);
  });
});

test.each([
  ["declare void @f(i64 ‸signext)", "widened with its sign bit"],
  ["@g = global ‸i64 0", "The module has no `target datalayout`"],
  ["@g = global ‸b24 1", "`b24` takes 4 bytes"],
  ["@g = global float ‸f0x3DCCCCCD", "The `float` 1.0e-1, whose bits are `3DCCCCCD`."],
  ["define void @f(half %x) {\n  fadd half %x, ‸-inf\n}", "The `half` minus infinity, whose bits are `FC00`."],
  ["%‸T = type opaque", "`%T` has no fixed size."],
  ["define void @f(ptr %p) {\n  atomicrmw ‸add ptr %p, i8 1 monotonic", "`atomicrmw`: In one atomic step"],
  ["define void @f({ i8, i32 } %s) {\n  extractvalue { i8, i32 } %s, ‸1\n}", "Selects field 1 of `{ i8, i32 }`"],
  [
    "define void @f(ptr %p, i8 %i) {\n  getelementptr [2 x i32], ptr %p, i8 0, i8 ‸%i\n}",
    "Selects an element of `[2 x i32]`. Each step is 4 bytes.",
  ],
  ["define void @f() {\n  ret void\n‸dead:\n  ret void\n}", "No path from the entry block reaches it."],
  ["define void @f() {\n  call void ‸@llvm.trap()\n}", "`void ()`"],
  ["define void @f(,) {\n  %a = add i8 1, 2\n  ret i8 ‸%a\n}", "%a = add i8 1, 2"],
])("explains %j", (text, expected) => {
  expect(shown(new Marked(text))).toContain(expected);
});

test("a user's backticks cannot end the code that shows them", () => {
  const text = shown(new Marked('‸@"```[x](y)" = global i8 0'));
  expect(text).toContain('````llvm\n@"```[x](y)" = global i8 0\n````');
  expect(text).toContain('```` @"```[x](y)" ```` has type');
});

test("says nothing of comments, strings and undefined names", () => {
  expect(
    ["; a‸dd", '@s = constant [3 x i8] c"a‸dd"', "@p = global ptr @‸q"].map((text) => shown(new Marked(text))),
  ).toEqual([undefined, undefined, undefined]);
});

test("every instruction, flag and attribute has its line", () => {
  const words = [...opcodes, ...operationFlags, ...plainAttributes, ...typeAttributes, ...argumentAttributes];
  expect(words.filter((word) => !keywordEntries.has(word))).toEqual([]);
});
