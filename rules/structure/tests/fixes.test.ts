import { describe, expect, test } from "vitest";
import { analyze } from "../../../src/engine/traversal/analyze.js";
import { Listeners } from "../../../src/engine/traversal/listeners.js";
import * as rules from "../index.js";

const listeners = new Listeners(Object.values(rules));
const check = (text, version = 22) => analyze(Buffer.from(text), version, listeners);

/** Applies the first finding's fix, which must leave nothing to report. */
function mend(text, version = 22) {
  const { edits } = check(text, version)[0].fix;
  const mended = edits.reduceRight((rest, edit) => rest.slice(0, edit.start) + edit.text + rest.slice(edit.end), text);
  expect(check(mended, version)).toEqual([]);
  return mended;
}

const define = (...lines) => ["define i32 @f(i32 %n) {", ...lines, "}", ""].join("\n");

describe("phi-first", () => {
  const [head, tail] = [["entry:", "  br label %b", "b:"], "  ret i32 %n"];

  test.each(["\n", "\r\n"])("moves a phi with its comment", (newline) => {
    const [add, phi] = ["  %a = add i32 %n, 1", "  %p = phi i32 [ 0, %entry ] ; why"];
    const lines = (text) => text.replaceAll("\n", newline);
    expect(mend(lines(define(...head, add, phi, tail)))).toBe(lines(define(...head, phi, add, tail)));
  });

  test("deals the numbers out again", () => {
    expect(
      mend(define(...head, "  %0 = add i32 %n, 1", "  %1 = phi i32 [ 0, %entry ]", "  %2 = sub i32 %0, %1", tail)),
    ).toBe(define(...head, "  %0 = phi i32 [ 0, %entry ]", "  %1 = add i32 %n, 1", "  %2 = sub i32 %1, %0", tail));
  });

  test("works within one line", () => {
    expect(mend(define("e: br label %b b: %a = add i32 %n, 1 %p = phi i32 [ 0, %e ] ret i32 %p"))).toBe(
      define("e: br label %b b: %p = phi i32 [ 0, %e ] %a = add i32 %n, 1  ret i32 %p"),
    );
  });
});

describe("value-numbering", () => {
  test("makes room for the entry block", () => {
    expect(mend(define("  %0 = add i32 %n, 1", "  br label %1", "1: ; preds = %0", "  ret i32 %0"))).toBe(
      define("  %1 = add i32 %n, 1", "  br label %2", "2: ; preds = %0", "  ret i32 %1"),
    );
  });

  test("closes a gap, also inside debug records and metadata", () => {
    const text = (number) =>
      `${define("e:", `  %${number} = add i32 %n, 1`, `  call void @g(metadata i32 %${number})`, "  ret i32 0")}declare void @g(metadata)`;
    expect(mend(text(4), 16)).toBe(text(0));
  });

  test("tells two definitions apart where only one can be meant", () => {
    expect(
      mend(
        define("e:", "  %0 = add i32 %n, 1", "  %0 = zext i32 %0 to i64", "  %1 = trunc i64 %0 to i32", "  ret i32 %1"),
      ),
    ).toBe(
      define("e:", "  %0 = add i32 %n, 1", "  %1 = zext i32 %0 to i64", "  %2 = trunc i64 %1 to i32", "  ret i32 %2"),
    );
  });

  test.each([
    ["either definition", ["  %0 = add i32 %n, 1", "  %0 = add i32 %n, 2", "  ret i32 %0"]],
    ["no definition", ["  %2 = add i32 %n, 1", "  %0 = add i32 %n, 2", "  ret i32 %1"]],
  ])("offers nothing when a use could mean %s", (_, lines) => {
    const [finding] = check(define("e:", ...lines));
    expect([finding.rule, finding.fix]).toEqual(["value-numbering", undefined]);
  });
});

describe("entry-no-preds", () => {
  test("adds an entry block with a free name", () => {
    expect(mend(define("entry:", "\tbr label %entry"))).toBe(
      define("entry.0:", "\tbr label %entry", "", "entry:", "\tbr label %entry"),
    );
  });

  test("keeps the number of a block without a label", () => {
    expect(mend(define("  br label %0"))).toBe(define("entry:", "  br label %0", "", "  br label %0"));
  });

  test("offers nothing when a phi would need a new entry", () => {
    const [finding] = check(define("e:", "  %p = phi i32 [ 0, %e ]", "  br label %e"));
    expect([finding.rule, finding.fix]).toEqual(["entry-no-preds", undefined]);
  });
});
