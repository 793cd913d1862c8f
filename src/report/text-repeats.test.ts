import { expect, test } from "vitest";
import { check, format } from "../index.js";

const frames = (text) => text.match(/^(error|warning)\[/gm).length;
const using = (...names) =>
  `define void @f() {\n${names.map((name) => `  store i32 ${name}, ptr @g\n`).join("")}  ret void\n}\n@g = global i32 0\n`;
const checked = (...sources) => sources.map((source, index) => check(source, { path: `${index}.ll` }));

test("a finding that many files have is shown once, and counted everywhere", () => {
  expect(format(checked(...Array(42).fill(using("%x"))))).toMatchInlineSnapshot(`
    "error[undefined-name]: \`%x\` is not defined in \`@f\`
     --> 0.ll:2:13
      |
    2 |   store i32 %x, ptr @g
      |             ^^
      = and in 41 more files: 1.ll:2, 2.ll:2, 3.ll:2, ...

    checked 42 files: 42 errors
    problems that share a cause are folded; \`--unfold\` shows each in full
    for more about a rule, run \`irsem explain undefined-name\`
    "
  `);
});

test("the numbers of generated names do not keep findings apart", () => {
  const text = format(checked(using("%tmp3"), using("%tmp17", "%tmp18"), using("%tmp")));
  expect(frames(text)).toBe(1);
  expect(text).toContain("= and in 2 more files, 3 times: 1.ll:2 and 2.ll:2\n");
});

test("a later file still shows what only it has", () => {
  const text = format(checked(using("%x"), using("%x", "%other"), using("%other")));
  expect(frames(text)).toBe(2);
  expect(text).toMatch(/`%x` is not[^]*1 more file: 1.ll:2\n[^]*`%other` is not[^]*1.ll:3:13[^]*1 more file: 2.ll:2\n/);
});

test("a warning does not stand for an error", () => {
  const lowered = check(using("%x"), { path: "a.ll", rules: { "undefined-name": "warn" } });
  expect(frames(format([lowered, ...checked(using("%x"))]))).toBe(2);
});

test("`unfold` and the other formats keep every file's findings", () => {
  const results = checked(using("%x"), using("%x"), using("%x"));
  expect(frames(format(results, { unfold: true }))).toBe(3);
  expect(format(results, { format: "compact" }).match(/\n/g)).toHaveLength(3);
});

test("the names of the other files stay text", () => {
  const results = ["a.ll", "\x1b[2J.ll"].map((path) => check(using("%x"), { path }));
  expect(format(results)).toContain("1 more file: \\1B[2J.ll:2");
});
