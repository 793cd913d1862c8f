import { expect, test } from "vitest";
import { format } from "../index.js";

const span = (line, column, length) => ({ start: { line, column }, end: { line, column: column + length } });

function draw(source, parts) {
  const diagnostic = { rule: "some-rule", severity: "error", message: "it is wrong", related: [], notes: [], ...parts };
  return `\n${format({ path: "a.ll", source: Buffer.from(source), diagnostics: [diagnostic] }).split("\n\n")[0]}`;
}

test("a frame shows its lines, labels and remarks", () => {
  const source = Array.from({ length: 12 }, (_, index) => `  line ${index + 1}\r\n`).join("");
  const related = [
    { message: "far above", span: span(2, 3, 4) },
    { message: "just below", span: span(11, 8, 2) },
  ];
  const fix = { description: "mend it", safe: false, edits: [] };
  expect(draw(source, { span: span(9, 3, 6), label: "here", related, notes: ["a note"], help: "advice", fix })).toBe(`
error[some-rule]: it is wrong
  --> a.ll:9:3
   |
 2 |   line 2
   |   ---- far above
...
 9 |   line 9
   |   ^^^^^^ here
10 |   line 10
11 |   line 11
   |        -- just below
   = note: a note
   = help: advice
   = unsafe fix: mend it`);
});

test("a place in another file is named, and not looked up in this one", () => {
  const related = [{ message: "defined here", span: span(40, 8, 2), path: "b.ll" }];
  expect(draw("one two", { span: span(1, 5, 3), related, help: "advice" })).toContain(`
1 | one two
  |     ^^^
 ::: b.ll:40:8: defined here
  = help: advice`);
});

test("labels on one line hang below it", () => {
  const related = [
    { message: "first", span: span(1, 1, 3) },
    { message: "third", span: span(1, 9, 5) },
  ];
  expect(draw("one two three", { span: span(1, 5, 3), label: "second", related })).toContain(`
1 | one two three
  | --- ^^^ ----- third
  | |   |
  | |   second
  | first`);
});

test("a span inside another keeps its carets", () => {
  const related = [{ message: "outer", span: span(1, 1, 13) }];
  expect(draw("one two three", { span: span(1, 5, 3), label: "inner", related })).toContain(`
  | ----^^^------
  | |   |
  | |   inner
  | outer`);
});

test("carets line up after tabs, wide characters, combining marks and escapes", () => {
  expect(draw("\t日e\u0301😀\x1b here", { span: span(1, 9, 4) })).toContain(`
1 |     日e\u0301😀\\1B here
  |              ^^^^`);
});

test("a span over several lines, or at the end of the file, is marked on one line", () => {
  const long = { start: { line: 1, column: 3 }, end: { line: 2, column: 3 } };
  expect(draw("a bcd\nefg", { span: long })).toMatch(/1 \| a bcd\n {2}\| {3}\^\^\^$/);
  expect(draw("a\n", { span: span(2, 1, 0) })).toMatch(/2 \|\n {2}\| \^$/);
});

test("a long line is trimmed around each of its spans", () => {
  const filler = "é".repeat(5000);
  const related = [{ message: "the other", span: span(1, 10005, 5) }];
  const lines = draw(`${filler}here${filler}there`, { span: span(1, 5001, 4), related }).split("\n");
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThan(135);
  expect(lines[4]).toMatch(/^1 \| \.\.\.é+hereé+\.\.\.$/);
  expect(lines[5].indexOf("^^^^")).toBe(lines[4].indexOf("here"));
  expect(lines[7].indexOf("-----")).toBe(lines[6].indexOf("there"));
});

test("a file's frames are capped, errors first, and the summary counts all", () => {
  const diagnostics = Array.from({ length: 155 }, (_, index) => ({
    ...{ rule: `rule-${index}`, severity: index < 5 ? "warning" : "error", message: "it is wrong" },
    ...{ span: span(1, 1, 1), related: [], notes: [] },
  }));
  const result = { path: "a.ll", source: Buffer.from("x"), diagnostics };
  const text = format(result);
  expect(text.match(/^(error|warning)\[/gm)).toEqual(Array(100).fill("error["));
  expect(text).toContain("only 100 of the 155 problems in a.ll are shown");
  expect(text).toContain("checked 1 file: 150 errors and 5 warnings\n");
  expect(format(result, { unfold: true }).match(/^(error|warning)\[/gm)).toHaveLength(155);
});
