import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { builtInRules } from "../../rules/index.js";
import { check, fix, LimitError } from "../index.js";
import { maxNesting } from "../source/limits.js";
import { latePhi, latePhiFixed, validModule } from "../testing/modules.js";
import { Checker } from "./checker.js";

const found = (source, options) =>
  check(source, options).diagnostics.map(({ rule, span }) => `${span.start.line}:${span.start.column} ${rule}`);

const encodings = {
  "UTF-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16LE with no mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-16BE with no mark": (text) => Buffer.from(text, "utf16le").swap16(),
};

describe.each(Object.entries(encodings))("%s", (_, save) => {
  const comment = "; é 😀\r\n";

  test("gets one error, and the content is still checked", () => {
    expect(found(save(latePhi))).toEqual(["1:1 encoding", "6:3 phi-first"]);
  });

  test("is rewritten as plain UTF-8", () => {
    const { output, fixed, diagnostics } = fix(save(latePhi + comment));
    expect([output.toString(), fixed, diagnostics]).toEqual([latePhiFixed + comment, 2, []]);
  });

  test("stays as it is under other fixes when the rule is off", () => {
    expect(fix(save(latePhi + comment), { rules: { encoding: "off" } }).output).toEqual(save(latePhiFixed + comment));
  });
});

test("UTF-16 that cannot be read in full is never rewritten", () => {
  for (const damage of [[0x00], [0x00, 0xd8]]) {
    const bytes = Buffer.concat([encodings["UTF-16LE"](`${latePhi};`), Buffer.from(damage)]);
    expect(fix(bytes)).toMatchObject({ output: bytes, fixed: 0 });
  }
});

test.each([
  ["an empty file", ""],
  ["no final newline", validModule.trimEnd()],
  ["NULs, which LLVM reads as spaces", validModule.replaceAll(" ", "\0")],
  ["comments in unmarked UTF-16, which LLVM reads as comments", Buffer.from("; nothing\n", "utf16le")],
  [
    "binary data in a string and a comment",
    Buffer.from(`@a = global [9 x i8] c"${"\x01".repeat(8)}\xff" ;${"\x02".repeat(9)}`, "latin1"),
  ],
])("%s is valid", (_, source) => {
  expect(found(source)).toEqual([]);
});

test.each(["\r\n", "\r"])("%j ends lines and comments", (lineEnd) => {
  expect(found(`; comment\n${latePhi}`.replaceAll("\n", lineEnd))).toEqual(["7:3 phi-first"]);
});

test.each([
  ["LLVM bitcode", Buffer.from("4243c0de35140000", "hex")],
  ["compressed data", gzipSync(validModule)],
  ["binary data", Buffer.from(Array.from({ length: 5000 }, (_, index) => (index * 7) % 251))],
  ["UTF-32", Buffer.from("fffe00003b000000", "hex")],
  ["Git LFS", "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 1\n"],
  ["flex", '/* A scanner. */\r\n%option c++\r\n%%\r\n"if" return IF;\r\n'],
])("%s gets one message", (description, source) => {
  expect(check(source).diagnostics).toMatchObject([{ rule: "not-ir", message: expect.stringContaining(description) }]);
});

test("nesting is checked up to its limit, and refused with a position past it", () => {
  const nested = (depth) => `\n@deep = external global ${"[1 x ".repeat(depth)}i8${"]".repeat(depth)}`;
  expect(found(nested(maxNesting))).toEqual([]);
  expect(() => check(nested(maxNesting + 1))).toThrow(LimitError);
  expect(() => check(nested(maxNesting + 1))).toThrow(/nested more than \d+ deep at line 2, column/);
});

test("a crash becomes an `internal` finding that no comment hides", () => {
  const checker = new Checker(builtInRules, { rules: { "unused-suppression": "off" } }, () => {
    throw new RangeError("out of range");
  });
  expect(checker.inspect(Buffer.from("; irsem-disable-file\n")).findings).toMatchObject([
    { rule: "internal", message: expect.stringContaining("out of range") },
  ]);
});

test("levels decide the severity, in both directions", () => {
  const source = `${latePhi}; irsem-disable-line dominance\n`;
  const severities = (rules) => check(source, { rules }).diagnostics.map(({ severity }) => severity);
  expect(severities({})).toEqual(["error", "warning"]);
  expect(severities({ "phi-first": "warn", "unused-suppression": "error" })).toEqual(["warning", "error"]);
  expect(severities({ "phi-first": "off", "unused-suppression": "off" })).toEqual([]);
});

describe("suppression comments", () => {
  const before = (comment) => latePhi.replace("  %offset", `${comment}\n  %offset`);
  const after = (comment) => latePhi.replace("%entry ]", `%entry ] ${comment}`);

  test.each([
    after("; irsem-disable-line phi-first"),
    after(";irsem-disable-line"),
    after("; on purpose ; irsem-disable-line: phi-first -- it tests dominance, too"),
    before("; irsem-disable-next-line phi-first"),
    before("; irsem-disable-next-line phi-first\n\n; another comment"),
    before("; irsem-disable-next-line phi-first").replaceAll("\n", "\r"),
    `${latePhi}; irsem-disable-file phi-first`,
  ])("hide the finding in %j", (source) => {
    expect(found(source)).toEqual([]);
  });

  test("cover only their own line and rules", () => {
    expect(found(before("; irsem-disable-line phi-first"))).toEqual(["6:22 unused-suppression", "7:3 phi-first"]);
    expect(found(after("; irsem-disable-line dominance"))).toEqual(["6:3 phi-first", "6:56 unused-suppression"]);
  });

  test("have each of their ids judged alone", () => {
    expect(found(before("; irsem-disable-next-line dominance,phi-first sintax"))).toEqual([
      "6:27 unused-suppression",
      "6:47 invalid-suppression",
    ]);
  });

  test("are not unused when their rule is off", () => {
    expect(found(after("; irsem-disable-line phi-first"), { rules: { "phi-first": "off" } })).toEqual([]);
  });

  test("get a suggestion when misspelt", () => {
    const help = (comment) => check(comment).diagnostics[0].help;
    expect(help("; irsem-disable-nextline syntax")).toBe("did you mean `irsem-disable-next-line`?");
    expect(help("; irsem-disable-file sintax")).toBe("did you mean `syntax`?");
  });

  test("keep `--fix` away", () => {
    expect(fix(after("; irsem-disable-line phi-first")).fixed).toBe(0);
  });
});
