import { readFileSync } from "node:fs";
import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, format } from "../../index.js";
import { parse, ParseError, print } from "../index.js";

const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
const errorsOf = (source) =>
  check(source).diagnostics.flatMap(({ rule, severity }) => (severity === "error" ? rule : []));

function failureOf(source) {
  try {
    parse(source, { path: "a.ll" });
  } catch (error) {
    return error;
  }
}

test.each([
  ["everything.ll", 22],
  ["typed.ll", 14],
  ["release-23.ll", 23],
])("%s, which is written as the printer writes, comes back unchanged", (name, llvmVersion) => {
  expect(print(parse(read(name), { llvmVersion }))).toBe(read(name));
});

test("bytes that are not UTF-8 survive in names and strings", () => {
  const module = parse(Buffer.from('@"gr\xc3\xb6\xff" = constant [2 x i8] c"\xfe\\22"\n', "latin1"));
  expect(module.globals[0].name).toBe("grö\udcff");
  expect(print(module)).toBe('@"gr\\C3\\B6\\FF" = constant [2 x i8] c"\\FE\\22"\n');
});

test.each(["!0 = !DIExpression()\n!1 = !{!2}\n!2 = !{}\n", "!0 = !{ptr @llvm.trap}\n"])(
  "nothing is lost of %s",
  (source) => {
    expect(print(parse(source))).toBe(source);
  },
);

test("damaged text gives a model that prints, or a `ParseError`", () => {
  const words = read("everything.ll").split(/(?<=[ \n(])/);
  const slip = fc.tuple(fc.nat(words.length), fc.nat(2), fc.option(fc.constantFrom(...words), { nil: "" }));
  const property = fc.property(slip, ([start, length, word]) => {
    const source = words.toSpliced(start, length, word).join("");
    const failure = failureOf(source);
    if (failure) expect(failure).toBeInstanceOf(ParseError);
    else expect(print(parse(source))).toContain("define");
  });
  fc.assert(property, { seed: 16, numRuns: 300 });
});

test("`console.log` shows a value as text", () => {
  expect(inspect(parse("define i8 @f(i8) {\n ret i8 %0\n}").functions[0].instructions)).toBe("[ `ret i8 %0` ]");
});

test("parsed objects know where they stood", () => {
  const module = parse('define i32 @"é"(i32 %x) {\nentry:\n  %y = add i32 %x, 7\n  ret i32 %y\n}\n');
  const [fn] = module.functions;
  const add = fn.getLocal("y");
  const places = [fn, fn.parameters[0], fn.entry, add, add.operandUses[0], add.right].map(
    ({ range: { start, end } }) => `${start.line}:${start.column}-${end.line}:${end.column}`,
  );
  expect(places).toEqual(["1:1-5:2", "1:17-1:23", "2:1-4:13", "3:3-3:21", "3:16-3:18", "3:20-3:21"]);
});

describe("an invalid module", () => {
  test.each([
    "%y = add i64 %x, 1\n ret void",
    "%a = add i32 %b, 1\n %b = add i32 %x, 1\n ret void",
    "%y = udiv nsw i32 %x, 1\n ret void",
    "%y = extractvalue i32 %x, 3\n ret void",
    "%y = store i32 0, ptr null\n ret void",
    "store float 0.1, ptr null\n ret void",
    "store i32 true, ptr null\n ret void",
    "store { i8 } <{ i8 0 }>, ptr null\n ret void",
    "store i32 @f, ptr null\n ret void",
    "ret i32 %x",
    "%y = add i32 %x, 1",
  ])("parses, and keeps its error: %s", (body) => {
    const source = `define void @f(i32 %x) {\n ${body}\n}\n`;
    expect(errorsOf(source)).not.toEqual([]);
    expect(errorsOf(print(parse(source)))).toEqual(errorsOf(source));
  });

  test.each([
    ["syntax", "define void @f() {\n  ret i32 ]\n}"],
    ["syntax", "define void @f() {\n}"],
    ["syntax", "declare void @f(ptr align)\n@g = global ptr @f"],
    ["undefined-name", "uselistorder ptr @g, { 1, 0 }"],
    ["syntax", "define void @f() {\n  store atomic i8 0, ptr null\n  ret void\n}"],
    ["syntax", '!0 = !DIFile(filename: "a", filename: "b")'],
    ["undefined-name", "define i32 @f() {\n  ret i32 %x\n}"],
    ["undefined-name", "@g = global ptr @h"],
    ["undefined-name", "@g = external global %T"],
    ["undefined-name", "@g = global i8 0, comdat"],
    ["undefined-name", "@g = global ptr blockaddress(@g, %b)"],
    ["undefined-name", "!a = !{!0}"],
    ["redefinition", "@g = global i8 0\n@g = global i8 0"],
    ["redefinition", "define void @f(i8 %x, i8 %x) {\n  ret void\n}"],
    ["value-type", "define void @f(i8 %x) {\n  br label %x\n}"],
    ["not-ir", "\x7fELF"],
  ])("that cannot become a model throws `%s`: %s", (rule, source) => {
    const error = failureOf(source);
    expect(error).toBeInstanceOf(ParseError);
    expect(error.diagnostics.map((diagnostic) => diagnostic.rule)).toEqual([rule]);
  });

  test("is reported with its place", () => {
    const error = failureOf("@g = global ptr @h");
    expect(error.message).toBe("a.ll:1:17: `@h` is not defined");
    expect(format(error)).toContain("@g = global ptr @h");
  });
});
