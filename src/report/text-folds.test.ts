import { expect, test } from "vitest";
import { check, format } from "../index.js";
import { manyErrors } from "../testing/modules.js";

const frames = (text) => text.match(/^(error|warning)\[/gm).length;
const inFunction = (...lines) => `define void @f() {\n${lines.map((line) => `  ${line}\n`).join("")}  ret void\n}\n`;
const callsOf = (...names) =>
  inFunction(...names.map((name) => `call fastcc void @${name}()`)) +
  "declare void @a()\ndeclare void @b()\ndeclare void @c()\n";

test("a fold shows the first in full, the one place to mend, and where the others are", () => {
  const source = inFunction(
    "%s = alloca i64, align 1",
    "store i32 1, ptr %s",
    "store i64 2, ptr %s",
    "load i16, ptr %s",
  );
  expect(format(check(source, { path: "a.ll", rules: { "access-type": "off" } }))).toMatchInlineSnapshot(`
    "warning[misaligned-access]: this access claims an alignment of 4, but \`%s\` is only aligned to 1, so it can crash on some targets
     --> a.ll:3:20
      |
    2 |   %s = alloca i64, align 1
      |   -- to mend all 3 at once, give \`%s\` \`align 4\`
    3 |   store i32 1, ptr %s
      |                    ^^
      = in \`@f\`
      = note: an access with no \`align\` claims the alignment of its type
      = help: write \`align 1\` here, or \`align 4\` on \`%s\`
      = also: 2 more like this, on lines 4 and 5

    checked 1 file: 3 warnings
    problems that share a cause are folded; \`--unfold\` shows each in full
    for more about a rule, run \`irsem explain misaligned-access\`
    "
  `);
});

test("no place is named when the fold needs several mended", () => {
  expect(format(check(callsOf("a", "a")))).toContain("to mend all 2 at once, give `@a` the convention `fastcc`");
  const text = format(check(callsOf("a", "b")));
  expect(frames(text)).toBe(1);
  expect(text).not.toContain("to mend all");
});

test("a few slips of one kind stay apart, and many are folded with their own messages", () => {
  expect(frames(format(check(manyErrors(3))))).toBe(3);
  const text = format(check(manyErrors(40)));
  expect(frames(text)).toBe(1);
  expect(text).toMatch(/= also: 39 more like this\n +line 3: `%v1` /);
  expect(text).toContain("and 34 more, on lines 8, 9, 10, 11, 12, 13, 14, ... 41\n");
  expect(text).toContain("checked 1 file: 40 errors\n");
});

test("`unfold` and the other formats keep every site", () => {
  const result = check(callsOf("a", "b", "c"));
  expect(frames(format(result, { unfold: true }))).toBe(3);
  expect(format(result, { unfold: true })).not.toContain("folded");
  expect(JSON.parse(format(result, { format: "json" })).files[0].diagnostics).toHaveLength(3);
  expect(JSON.parse(format(result, { format: "sarif" })).runs[0].results).toHaveLength(3);
});

test("a comment suppresses its own site, and the next one leads the fold", () => {
  const text = format(check(callsOf("a", "b", "c").replace("@a()", "@a() ; irsem-disable-line")));
  expect(text).toContain("<input>:3:8");
  expect(text).toContain("1 more like this, on line 4");
});
