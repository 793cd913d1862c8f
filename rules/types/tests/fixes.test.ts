import { describe, expect, test } from "vitest";
import { isSafe } from "../../../src/engine/fix/kinds.js";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import * as rules from "../index.js";

const listeners = new Listeners(Object.values(rules));
const check = (text, version = 22) => analyze(Buffer.from(text, "latin1"), version, listeners);

function fixed(text, version?) {
  const findings = check(text, version);
  expect(findings.map(({ fix }) => fix && isSafe(fix))).toEqual([true]);
  const result = findings[0].fix.edits.reduceRight(
    (edited, edit) => edited.slice(0, edit.start) + edit.text + edited.slice(edit.end),
    text,
  );
  expect(check(result, version)).toEqual([]);
  return result;
}

const fixesOf = (text, version?) => check(text, version).map(({ fix }) => fix);

describe("string-length", () => {
  test("changes only the digits of the length", () => {
    expect(fixed('@s = constant [ 2  x i8] c"a\\09b\\00" ; 2')).toBe('@s = constant [ 4  x i8] c"a\\09b\\00" ; 2');
  });

  test.each([
    ['[6 x i8] c"hello"', '[6 x i8] c"hello\\00"'],
    ['[4 x i8] c"hi\\n\\0"', '[4 x i8] c"hi\\0A\\00"'],
    ['[4 x i8] c"a\\t\\n"', '[4 x i8] c"a\\09\\0A\\00"'],
    ['[4 x i8] c"a\\\\n"', '[4 x i8] c"a\\\\n\\00"'],
    ['[4 x i8] c"hi\\00"', '[4 x i8] c"hi\\00\\00"'],
    ['{ [3 x i8] } { [3 x i8] c"a" }', '{ [3 x i8] } { [3 x i8] c"a\\00\\00" }'],
    ['{ [2 x i8] } { [2 x i8] c"a" }', '{ [2 x i8] } { [2 x i8] c"a\\00" }'],
  ])("mends %s as its author counted it", (constant, mended) => {
    expect(fixed(`@s = constant ${constant}`)).toBe(`@s = constant ${mended}`);
  });

  test.each([14, 15, 22])("corrects the length where the string is used, under LLVM %i", (version) => {
    const write = (length) => `
      @p = global i8* getelementptr ([${length} x i8], [${length} x i8]* @s, i32 0, i32 0)
      @s = constant [${length} x i8] c"hello\\00"
      @other = constant [5 x i8] c"four\\00"
      define void @f() {
        %a = getelementptr [${length} x i8], [${length} x i8]* @s, i32 0, i32 0
        %b = bitcast [${length} x i8]* @s to i8*
        %c = getelementptr [5 x i8], [5 x i8]* @other, i32 0, i32 0
        ret void
      }`;
    expect(fixed(write(5), version)).toBe(write(6));
  });

  const using = (head, use) => `@s = ${head} [8 x i8] c"hi\\00"
    declare i32 @puts(ptr)
    declare void @other(ptr)
    define void @f() {
      %p = getelementptr i8, ptr @s, i64 0
      ${use}
      ret void
    }`;

  test("shrinks a private constant that is only printed", () => {
    expect(fixed(using("private constant", "call i32 @puts(ptr %p)"))).toContain('[3 x i8] c"hi\\00"');
  });

  test.each([
    ["private global", "call i32 @puts(ptr @s)"],
    ["constant", "call i32 @puts(ptr @s)"],
    ["private constant", "call void @other(ptr @s)"],
    ["private constant", "load i64, ptr %p"],
    ["private constant", "call i32 @puts(ptr getelementptr (i8, ptr @s, i64 5))"],
  ])("keeps the size of a %s after `%s`", (head, use) => {
    expect(fixed(using(head, use))).toContain(`[8 x i8] c"hi${"\\00".repeat(6)}"`);
  });

  test.each([
    '@s = constant [9 x i8] c"hi\\n"',
    '@s = constant [1 x i8] c"hi", section "table"',
    '@s = constant [1 x i8] c"hi"\n@end = constant ptr getelementptr ([1 x i8], ptr @s, i64 1)',
  ])("only guesses at %s", (text) => {
    expect(fixesOf(text).map(({ kind }) => kind)).toEqual(["guess"]);
  });

  test.each([
    ["an aggregate repeats the type", '@s = constant { [3 x i8] } { [3 x i8] c"abcd" }', 22],
    ["the type has a name", '%Text = type [3 x i8]\n@s = constant %Text c"abcd"', 22],
    ["it would change a store's size", 'define void @f(ptr %p) {\nstore [1 x i8] c"ab", ptr %p\nret void\n}', 22],
  ])("offers nothing when %s", (_, text, version) => {
    expect(fixesOf(text, version)).toEqual([undefined]);
  });
});

describe("float-literal", () => {
  test.each([
    ["float 0.1", "float 0x3FB99999A0000000"],
    ["float -0.9", "float 0xBFECCCCCC0000000"],
    ["float 0x3FB999999999999A", "float 0x3FB99999A0000000"],
    ["float 1.0e-45", "float 0x36A0000000000000"],
    ["half 2049.0", "half 0x40A0000000000000"],
    ["half 2051.0", "half 0x40A0080000000000"],
    ["bfloat 3.14", "bfloat 0x4009200000000000"],
  ])("spells %s as %s", (before, after) => {
    expect(fixed(`@x = global ${before} ; kept`)).toBe(`@x = global ${after} ; kept`);
  });

  test.each(["half 65520.0", "float 1.0e-60", "float 0x3F800000", "float 0x7FF8000000000001"])(
    "offers nothing for %s, whose meaning is open",
    (constant) => {
      expect(fixesOf(`@x = global ${constant}`)).toEqual([undefined]);
    },
  );

  test("only guesses that the bits of a `double` stand for its value in another format", () => {
    expect(fixesOf("@x = global fp128 0x3FB999999999999A")).toMatchObject([{ kind: "guess" }]);
  });
});

describe("vector-operation", () => {
  test("points from a wrong lane to the vector that it selects from", () => {
    const text = "@v = global <1 x i8> shufflevector (<1 x i8> undef, <1 x i8> poison,\n<1 x i32> <i32 2>)";
    const spans = check(text).flatMap(({ related }) => related.map(({ span }) => text.slice(span.start, span.end)));
    expect(spans).toEqual(["<1 x i8> undef"]);
  });
});

test.each([
  ["sdiv", "true"],
  ["srem", "false"],
])("%s of two true bits is folded as LLVM folded it", (opcode, result) => {
  expect(fixed(`@c = global i1 ${opcode} (i1 true, i1 true)`)).toBe(`@c = global i1 ${result}`);
});
