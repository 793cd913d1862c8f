import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { builtInRules } from "../../../rules/index.js";
import { fromUtf8 } from "../../source/bytes.js";
import { projectRoot } from "../../testing/examples.js";
import { rebuilt } from "../../testing/rebuild.js";
import { Checker } from "../checker.js";
import { shapeOf } from "./fingerprint.js";
import { parseBaseline, printBaseline } from "./format.js";
import { compareWithBaseline, entriesOf } from "./match.js";

const checker = new Checker(builtInRules, {});
const inspect = (text) => checker.inspect(fromUtf8(text));
const record = (text) => entriesOf(inspect(text));
const compare = (before, after) => compareWithBaseline(inspect(after), record(before), checker);
const define = (name, ...lines) =>
  `define internal void @${name}(i32 %n, ptr %p) {\n${lines.map((line) => `  ${line}\n`).join("")}  ret void\n}\n`;

describe("format 1", () => {
  const sample = (name) => readFileSync(`${projectRoot}testdata/baseline/format-1.${name}`, "utf8");

  test("a baseline of the first release that wrote one still knows its findings", () => {
    const entries = parseBaseline(sample("jsonl")).get("format-1.ll.txt");
    const { findings, status } = compareWithBaseline(inspect(sample("ll.txt")), entries, checker);
    expect([findings, status.known, status.gone]).toEqual([[], 6, 0]);
    expect(printBaseline(parseBaseline(sample("jsonl")))).toBe(sample("jsonl"));
  });

  test.each([
    ["  %7 = load i32, ptr @x.3, align 4, !dbg !12 ; why", "%N = load i32, ptr @x"],
    ["%add5.i = fadd fast double %x12, -1.5e+10", "%add.i = fadd fast double %x, N"],
    ["call void @f(%struct.S.3 %tmp17, ptr @.str.12) #4", "call void @f(%struct.S %tmp, ptr @.str)"],
    ["then_3:  ; preds = %2", "then:"],
    ["12:", "N:"],
    ['@s = constant [6 x i8] c"a ;12\\00"', '@s = constant [N x i8] c""'],
    ['define void @"a; 1"() #0 !dbg !7 {', 'define void @"a; "() {'],
    ["call void @_ZN3foo17h0123456789abcdefE()", "call void @_ZNfoohE()"],
    ['!4 = !DIFile(filename: "/home/a.c", line: 0x1F)', '!N = !DIFile(filename: "", line: N)'],
  ])("the shape of %s", (line, shape) => expect(shapeOf(line)).toBe(shape));

  const header = '{"irsemBaseline":1}';
  const entry = (more = {}) => JSON.stringify({ file: "a.ll", rule: "syntax", count: 2, ...more });

  test.each([
    ["", 1, "does not start with"],
    [entry(), 1, "does not start with"],
    ['{"irsemBaseline":2,"later":[]}\nanything', 1, "format 2"],
    ['{"irsemBaseline":"1"}', 1, "not a version"],
    [`${header}\n\n<<<<<<< HEAD`, 3, "merge conflict"],
    [`${header}\n${entry().slice(0, -3)}`, 2, "not a JSON object"],
    [`${header}\nnull`, 2, "not a JSON object"],
    [`${header}\n${entry({ count: 0 })}`, 2, "`count`"],
    [`${header}\n${entry({ count: "1" })}`, 2, "`count`"],
    [`${header}\n${entry({ repeats: 3 })}`, 2, "`repeats`"],
    [`${header}\n${entry({ file: 1 })}`, 2, "`file`"],
    [`${header}\n${entry({ rule: undefined })}`, 2, "`rule`"],
    [`${header}\n${entry({ code: null })}`, 2, "`code`"],
    [`${header}\n${entry({ line: 3 })}`, 2, "no key `line`"],
  ])("damage is refused: %s", (text, line, message) => {
    expect(() => parseBaseline(text)).toThrow(
      expect.objectContaining({ line, message: expect.stringContaining(message) }),
    );
  });

  test("baselines can be joined, and of a repeated entry the lower count holds", () => {
    const joined = [header, entry({ file: "b.ll" }), entry(), header, entry({ count: 1 }), entry()].join("\r\n");
    expect(printBaseline(parseBaseline(joined))).toBe(
      `${header}\n\n${entry({ count: 1 })}\n\n${entry({ file: "b.ll" })}\n`,
    );
  });
});

describe("what is new", () => {
  const divide = (name) => `%${name} = sdiv i32 %n, 0`;

  test("a second fault of the same kind, which points at its twin", () => {
    const { findings, status } = compare(define("f", divide("t1")), define("f", divide("t1"), divide("t2")));
    expect(status).toEqual({ known: 1, gone: 0 });
    expect(findings).toMatchObject([{ related: [{ message: "this one is taken as known" }] }]);
  });

  test.each([
    ["another fault of the same rule", define("f", "%t = urem i32 %n, 0")],
    ["the same fault in another function", define("g", divide("t"))],
  ])("%s, in place of the known one", (_, after) => {
    const { findings, status } = compare(define("f", divide("t")), after);
    expect([findings.length, status]).toEqual([1, { known: 0, gone: 1 }]);
  });

  test("not a finding that is worded better", () => {
    const inspection = inspect(define("f", divide("t")));
    const reworded = { ...inspection, findings: inspection.findings.map((it) => ({ ...it, message: "other" })) };
    expect(compareWithBaseline(reworded, entriesOf(inspection), checker).findings).toEqual([]);
  });

  test("not a known cause that now shows earlier too", () => {
    const known = define("g", "call void @missing()");
    expect(compare(known, define("a", "store ptr @missing, ptr %p") + known).findings).toEqual([]);
  });

  test("not another call of a function that is declared wrongly", () => {
    const calls = (name) => define(name, "call fastcc void @callee()");
    const known = `${calls("g")}${calls("h")}declare void @callee()\n`;
    expect(compare(known, calls("a") + known)).toMatchObject({ findings: [], status: { known: 1, gone: 0 } });
  });

  test.each(["call fastcc void @callee()", "call void @missing()"])(
    "not what is left of `%s` as it is mended",
    (call) => {
      const callers = (names) => `${[...names].map((name) => define(name, call)).join("")}declare void @callee()\n`;
      let entries = record(callers("fgh"));
      for (const left of ["gh", "h"]) {
        const { findings, status, remaining } = compareWithBaseline(inspect(callers(left)), entries, checker);
        expect([findings, status.known, status.gone]).toEqual([[], 1, 0]);
        expect(remaining).toEqual(record(callers(left)));
        entries = remaining;
      }
      expect(compare(callers("fgh"), callers("")).status).toEqual({ known: 0, gone: 1 });
    },
  );

  test("another cause that looks like a further place of a known one", () => {
    const calls = (...more) => define("f", "call void @lost1()") + define("g", ...more, "call void @lost1()");
    expect(compare(calls(), calls("call void @lost2()")).findings).toMatchObject([
      { message: expect.stringContaining("@lost2") },
    ]);
  });

  test.each([
    ["a cycle of calls", define("f", "call void @g(i32 %n, ptr %p)") + define("g", "call void @f(i32 %n, ptr %p)")],
    ["an old spelling", define("f", "%a = load i32* %p") + define("g", "%b = load i8* %p")],
  ])("not %s, which is reported at another of its places after reordering", (_, text) => {
    expect(compare(text, rebuilt(text, 0))).toMatchObject({ findings: [], status: { known: 1, gone: 0 } });
  });

  test("a fault of irsem's own, always", () => {
    const inspection = inspect(define("f", divide("t")));
    const crashed = { ...inspection, findings: [{ ...inspection.findings[0], rule: "internal" }] };
    expect(entriesOf(crashed)).toEqual([]);
    expect(compareWithBaseline(crashed, entriesOf(inspection), checker).remaining).toBeUndefined();
  });

  test("what a new error puts out of sight is not gone", () => {
    const before = define("f", "store i32 0, ptr null") + define("g", divide("t"));
    const after = define("f", "store i32 %lost, ptr %p", "store i32 0, ptr null") + define("g");
    expect(compare(before, after)).toMatchObject({ status: { gone: 1 }, remaining: undefined });
    expect(compare(before, before.slice(0, 50)).status.gone).toBe(0);
  });

  test("nor where that error shows again, and no entry is dropped for a damaged callee", () => {
    const both = (first) => ["f", "g"].map((name) => define(name, first, "store i32 0, ptr null")).join("");
    expect(compare(both("fence acquire"), both("store ptr @lost, ptr %p")).status.gone).toBe(0);
    const caller = `${define("f", "call void @g(i32 0, ptr %p)", "store i32 0, ptr %p")}declare void @free(ptr)\n`;
    const before = caller + define("g", "call void @free(ptr %p)");
    expect(record(before)).toMatchObject([{ function: "@f" }]);
    expect(compare(before, caller + define("g", "call void @free(ptr %lost)")).remaining).toBeUndefined();
  });

  const faults = [
    (id) => `%tmp${id} = sdiv i32 %n, 0`,
    (id) => `%v.${id} = shl i32 %n, 40`,
    (id) => `%self${id} = add i32 %self${id}, 1`,
    (id) => `%cast${id} = zext i32 %n to i8, !note !${id % 2}`,
    (id) => `%field${id} = getelementptr %struct.S.${id % 2}, ptr @.str.${id % 2}, i32 0, i32 5`,
    (id) => `%wide${id} = call i32 @missing(i32 %n) #0`,
    () => "store ptr @missing, ptr %p",
  ];
  const functions = fc.array(fc.array(fc.nat(faults.length - 1), { maxLength: 4 }), { minLength: 1, maxLength: 5 });
  const moduleOf = (bodies) =>
    [0, 1]
      .map((n) => `%struct.S.${n} = type { i32 }\n@.str.${n} = private global i32 0\n!${n} = !{i32 ${n}}\n`)
      .join("") +
    bodies.map((body, at) => define(`${"fgh"[at % 3]}.${at}`, ...body.map((it, id) => faults[it](id)))).join("") +
    "attributes #0 = { nounwind }\n";
  const printed = (text) => printBaseline(new Map([["a.ll", record(text)]]));

  test("nothing after renumbering and reordering, and exactly the fault that is then added", () => {
    const property = fc.property(functions, fc.nat(999), fc.nat(3), (bodies, seed, added) => {
      const text = moduleOf(bodies);
      expect(compare(text, rebuilt(text, seed))).toMatchObject({ findings: [], status: { gone: 0 } });
      expect(printed(rebuilt(text, seed))).toBe(printed(text));
      const worse = rebuilt(moduleOf([[...bodies[0], added], ...bodies.slice(1)]), seed);
      expect(compare(text, worse).findings).toHaveLength(1);
    });
    fc.assert(property, { seed: 25, numRuns: 100 });
  });
});
