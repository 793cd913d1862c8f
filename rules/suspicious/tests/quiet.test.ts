// Findings that are off because they do no harm, and findings that stand for many calls.
import { describe, expect, test } from "vitest";
import { check, fix } from "../../../src/index.js";

const found = (source, rules = {}) =>
  check(source, { rules }).diagnostics.map(({ rule, span }) => `${span.start.line} ${rule}`);

describe("a harmless finding", () => {
  const lone = (comment = "") => `define void @f() {\n  ret void\n  unreachable ${comment}\n}`;

  test("shows only under its own rule, whatever the level of the rule that finds it", () => {
    expect(found(lone(), { "after-terminator": "error" })).toEqual([]);
    expect(found(lone(), { hygiene: "warn" })).toEqual(["3 redundant-terminator"]);
    expect(found(lone(), { suspicious: "off", "redundant-terminator": "warn" })).toEqual(["3 redundant-terminator"]);
  });

  test("does not switch the other rule on", () => {
    const source = "define void @f(ptr %p) {\n  ret void\n  store i8 0, ptr %p\n  ret void\n}";
    expect(found(source, { "after-terminator": "off", "redundant-terminator": "warn" })).toEqual([]);
  });

  test.each(["line after-terminator", "line suspicious", "line", "file after-terminator", "line redundant-terminator"])(
    "keeps `irsem-disable-%s` in use",
    (comment) => {
      const source = lone(`; irsem-disable-${comment}`);
      expect(found(source)).toEqual([]);
      expect(found(source, { "redundant-terminator": "warn" })).toEqual([]);
    },
  );

  test("keeps no other comment in use", () => {
    expect(found(lone("; irsem-disable-line phi-first"))).toEqual(["3 unused-suppression"]);
    expect(found(lone("; irsem-disable-next-line after-terminator"))).toEqual(["3 unused-suppression"]);
  });

  test("is fixed only if its rule is on", () => {
    expect(fix(lone(), { unsafe: true }).output).toBe(lone());
    expect(fix(lone(), { unsafe: true, rules: { hygiene: "warn" } }).output).not.toContain("unreachable");
  });
});

describe("one wrong declaration", () => {
  const calling = (declaration, call, comments = ["", "", ""]) =>
    [declaration, ...comments.map((comment, at) => `define void @f${at}(ptr %p) { ${call} ret void } ${comment}`)].join(
      "\n",
    );
  const convention = (comments) => calling("declare fastcc void @g()", "call void @g()", comments);

  test.each([
    ["signature-mismatch", "declare void @g(double)", "call void @g(i32 1)"],
    ["convention-mismatch", "declare fastcc void @g()", "call void @g()"],
    ["abi-mismatch", "declare void @g(ptr byval(i64))", "call void @g(ptr %p)"],
    ["library-declaration", "declare float @sqrt(float)", "call float @sqrt(float 2.0)"],
    [
      "unsupported-convention",
      'target triple = "thumbv7em-none-eabihf" declare x86_stdcallcc void @g()',
      "call x86_stdcallcc void @g()",
    ],
  ])("is one finding of %s, which shows every call", (rule, declaration, call) => {
    const { diagnostics } = check(calling(declaration, call));
    expect(diagnostics.map((it) => it.rule)).toEqual([rule]);
    const lines = [diagnostics[0], ...diagnostics[0].related].map(({ span }) => span.start.line);
    expect([...new Set(lines)].sort()).toEqual([1, 2, 3, 4]);
  });

  test("has a fix for all its calls", () => {
    expect(check(convention()).diagnostics[0].fix.edits).toHaveLength(3);
    expect(fix(convention(), { unsafe: true }).output.match(/call fastcc/g)).toHaveLength(3);
    const variadic = calling("declare void @g(ptr, ...)", "call void @g(ptr %p, i32 1)");
    expect(check(variadic).diagnostics.map(({ fix }) => fix.edits.length)).toEqual([3]);
  });

  test("has a fix that rewrites the declaration once", () => {
    const source = calling("declare i32 @printf(ptr, double)", "call i32 @printf(ptr %p, double 1.0)");
    const { edits } = check(source).diagnostics[0].fix;
    expect(edits.filter(({ span }) => span.start.line === 1)).toHaveLength(1);
  });

  test("leaves out the calls that a comment suppresses", () => {
    const comment = "; irsem-disable-line convention-mismatch";
    expect(found(convention([comment, comment, comment]))).toEqual([]);
    const { diagnostics } = check(convention([comment, "", ""]));
    expect(diagnostics.map(({ span, fix }) => [span.start.line, fix.edits.length])).toEqual([[3, 2]]);
  });
});
