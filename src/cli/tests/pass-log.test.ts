import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { check } from "../../index.js";
import { fromLatin1 } from "../../source/bytes.js";
import { projectRoot } from "../../testing/examples.js";
import { Project } from "../../testing/project.js";
import { readLines } from "../pass-log/lines.js";
import { LogChecker } from "../pass-log/log-checker.js";

// What opt 16 and 22 printed for input.ll.txt.
const names = ["after-all.22", "before-all.16", "changed.16", "cdiff.22"];
const logs = Object.fromEntries(
  names.map((it) => [it, readFileSync(`${projectRoot}testdata/pass-logs/${it}.txt`, "latin1")]),
);
const afterAll = logs["after-all.22"];

async function checkLog(log, chunkSize = 2 ** 16) {
  const bytes = typeof log === "string" ? fromLatin1(log) : log;
  async function* chunks() {
    for (let at = 0; at < bytes.length; at += chunkSize) yield bytes.subarray(at, at + chunkSize);
  }
  const checker = new LogChecker({});
  checker.reader.end(await readLines(chunks(), checker.reader.take));
  return checker.resultFor("log");
}

const found = async (log, chunkSize?) =>
  (await checkLog(log, chunkSize)).diagnostics.map(({ rule, pass }) => `${rule} ${pass.after}`);

/** Changes the dump of a pass and all later ones. */
function from(pass, log, old, wrong) {
  const at = log.indexOf(pass);
  return log.slice(0, at) + log.slice(at).replaceAll(old, wrong);
}

const dump = (pass, ...lines) =>
  `*** IR Dump After ${pass} on f ***\ndefine void @f(i32 %n) {\n${lines.map((it) => `  ${it}\n`).join("")}  ret void\n}\n`;

test.each(names)("%s is clean, wherever it is cut off", async (name) => {
  const log = logs[name];
  expect((await checkLog(log)).note).toMatch(/^checked \d+ dumps$/);
  const lineEnds = [...log.matchAll(/\n/g)].map(({ index }) => index);
  for (const end of lineEnds.flatMap((at, index) => (index % 4 === 0 ? [at - 5, at + 1] : at + 1))) {
    const start = Math.max(0, log.lastIndexOf("*** IR Dump", end));
    expect(await found(log.slice(start, end)), log.slice(start, end)).toEqual([]);
  }
});

test.each(names)("a fault that stays in %s is reported once", async (name) => {
  const log = from("LoopRotatePass", logs[name], " = add ", " = fadd ");
  const [first, ...others] = (await checkLog(log)).diagnostics;
  expect(others).toEqual([]);
  expect(first.pass).toMatchObject(
    name.startsWith("before") ? { before: "LoopRotatePass" } : { after: "LoopRotatePass" },
  );
  expect(log.split("\n")[first.span.start.line - 1]).toContain("fadd");
  expect(log.split("\n")[first.pass.line - 1]).toContain("LoopRotatePass");
});

test("dumps before passes blame the pass between them", async () => {
  const { diagnostics } = await checkLog(from("LCSSAPass", logs["before-all.16"], " = add ", " = fadd "));
  expect(diagnostics).toMatchObject([{ function: "@sum", pass: { after: "LoopSimplifyPass", before: "LCSSAPass" } }]);
});

test("a fault of the input blames no pass, and one in a first dump says that it may be older", async () => {
  const [inInput] = (await checkLog(logs["changed.16"].replaceAll(" = mul ", " = fmul "))).diagnostics;
  expect([inInput.pass, inInput.message]).toEqual([{ line: 1 }, expect.stringContaining("(already in the input)")]);
  const [inFirst] = (await checkLog(afterAll.replaceAll(" = mul ", " = fmul "))).diagnostics;
  expect(inFirst.notes).toContain("no earlier dump shows this code, so the fault may be older");
});

test("the phis and the order of a loop's own blocks are checked", async () => {
  const start = afterAll.indexOf("; *** IR Dump After LoopRotatePass");
  const loop = afterAll.slice(start, afterAll.indexOf("; *** IR Dump After InstCombine"));
  expect(await found(loop.replace(/(?<=mul i32 )%[\w.]+/, "%next"))).toEqual(["dominance LoopRotatePass"]);
  expect(await found(loop.replace(/, \[ %next, %body \]/, ""))).toEqual(["phi-entries LoopRotatePass"]);
});

test("so are those of a diff, with numbered values and an entry block that has no label", async () => {
  const diff = (entries, used) => `*** IR Dump After A on f ***
 
   br i1 %0, label %3, label %5
 
 3:    ; preds = %2
-  %4 = sub i32 %1, 1
+  %4 = add i32 %1, 1
   br label %5
 
 5:    ; preds = %3, %2
   %6 = phi i32 ${entries}
   ret i32 ${used}
`;
  expect(await found(diff("[ %4, %3 ], [ %1, %2 ]", "%6"))).toEqual([]);
  expect(await found(diff("[ %4, %3 ], [ %1, %2 ]", "%4"))).toEqual(["dominance A"]);
  expect(await found(diff("[ %1, %2 ]", "%6"))).toEqual(["phi-entries A"]);
});

test("and those of a loop whose numbers are out of order, and whose exit leads back to it", async () => {
  const loop = (used) => `*** IR Dump After A on loop %9 in function f ***

; Preheader:
8:    ; preds = %4
  br label %9

; Loop:
9:    ; preds = %8, %2
  %10 = phi i32 [ %5, %8 ], [ %3, %2 ]
  %11 = icmp eq i32 ${used}, %0
  br i1 %11, label %2, label %4

2:    ; preds = %9
  %3 = add i32 %10, %5
  br label %9

; Exit blocks
4:    ; preds = %9, %1
  %5 = phi i32 [ 0, %1 ], [ %10, %9 ]
  br label %8
`;
  expect([await found(loop("%10")), await found(loop("%3"))]).toEqual([[], ["dominance A"]]);
});

test("a finding is followed through renaming, and a second or a later one is new", async () => {
  const [x, y] = ["%x = sdiv i32 %n, 0", "%y = sdiv exact i32 %n, 0"];
  expect(await found(dump("A", x) + dump("B", y) + dump("C") + dump("D", x))).toEqual(["division-by-zero A"]);
  expect(await found(dump("A", x) + dump("B", x, y))).toEqual(["division-by-zero A", "division-by-zero B"]);
  expect(await found(dump("A", x) + dump("B") + dump("C", y))).toEqual(["division-by-zero A", "division-by-zero C"]);
  expect(await found(dump("A", x) + dump("B", x).replace("@f", "@g"))).toHaveLength(2);
});

test("other text is passed over: machine code, the verifier's words and a crash", async () => {
  const others = [
    "# *** IR Dump After Machine Sinking (machine-sink) ***:\n# Machine code for function f: IsSSA\n\nbb.0:\n  RET 0\n",
    "Instruction does not dominate all uses!\n  %a = add i32 %b, 1\n!0 = !{}\nLLVM ERROR: Broken module found\n",
    "*** IR Dump After C on f ***\ndefine void @f() {\n  %x = addPLEASE submit a bug report\nStack dump:\n #0 0x01 main\n",
  ];
  const log = `warning: first\n${others[0]}${afterAll}${others[1]}${dump("B", "%x = fadd i32 1, 1")}${others[2]}`;
  expect(await found(log)).toEqual(["operand-type B"]);
  expect((await checkLog(log)).note).toMatch(
    /^checked 10 dumps; passed over 1 of machine code; the dump at line \d+ breaks off/,
  );
});

test("a name that a whole module lacks is an error", async () => {
  expect(await found(logs["changed.16"].replace("@limit = ", "@other = "))).toEqual(["undefined-name undefined"]);
});

test("so it is in the last dump, unless the log may end before its definition", async () => {
  const module = (pass, callee, end) =>
    `*** IR Dump After ${pass} on [module] ***\n; ModuleID = 'm'\n\ndefine void @f() {\n  call void ${callee}\n  ret void\n}\n${end}`;
  const declared = "declare void @g()\n";
  const afterWhole = (callee, end) => found(module("A", "@g()", declared) + module("B", callee, end));
  expect(await afterWhole("@lost()", declared)).toEqual(["undefined-name B"]);
  expect(await afterWhole("@g()", "attributes #0 = { cold }\n")).toEqual(["undefined-name B"]);
  expect(await afterWhole("@g(), !a !0", `${declared}!1 = !{}\n`)).toEqual(["undefined-name B"]);
  expect(await afterWhole("@g()", "")).toEqual([]);
  expect(await afterWhole("@g(), !a !1", `${declared}!0 = !{}\n`)).toEqual([]);
});

test("a wrong line between the functions of a dump does not end it", async () => {
  const f = "define void @f() {\n  ret void\n}\n";
  const module = (rest) => `*** IR Dump After A on [module] ***\n; ModuleID = 'm'\n${f}${rest}`;
  expect(await found(module(`  ret void\n${f.replace("@f", "@g")}`))).toEqual(["syntax A"]);
  expect(await found(dump("A").replace("define", "defne"))).toContain("syntax A");
  expect(await found(module(`MemorySSA for function: f\n${f}`))).toEqual([]);
  expect(await found(module("A message\n!0 = !{}\n!0 = !{}\n") + dump("B"))).toEqual([]);
});

test("line ends, UTF-16 and the size of chunks change nothing", async () => {
  const log = from("LCSSAPass", afterAll, " = add ", " = fadd ");
  const windows = log.replaceAll("\n", "\r\n");
  const { diagnostics } = await checkLog(log);
  expect((await checkLog(windows, 7)).diagnostics).toEqual(diagnostics);
  expect((await checkLog(Buffer.from(`\ufeff${windows}`, "utf16le"), 7)).diagnostics).toEqual(diagnostics);
});

test("the report quotes the log's own lines, from a file or from standard input", () => {
  const log = from("LCSSAPass", afterAll, " = add ", " = fadd ");
  const project = new Project({ "opt.log": log });
  const run = project.run("check --pass-log opt.log");
  expect(run.code).toBe(1);
  expect(run.out).toMatchInlineSnapshot(`
    "error[operand-type]: an operand of \`fadd\` must be a float or a vector of floats, not \`i32\` (first seen after LCSSAPass)
      --> opt.log:91:16
       |
    76 | ; *** IR Dump After LCSSAPass on sum ***
       | ---------------------------------------- the first dump that has it
    ...
    91 |   %next = fadd i32 %slot.0, 1
       |                ^^^^^^^^^^^
       = in \`@sum\`
       = help: use \`add\`

    note: opt.log: checked 9 dumps
    checked 1 file: 1 error
    for more about a rule, run \`irsem explain operand-type\`
    "
  `);
  expect(project.run("check --pass-log --stdin-filename opt.log", { input: log })).toEqual(run);
  const [{ diagnostics }] = JSON.parse(project.run("check --pass-log -f json opt.log").out).files;
  expect(diagnostics).toMatchObject([{ function: "@sum", pass: { after: "LCSSAPass", line: 76 } }]);
});

test("what is no log does not pass, and a log is not mended", () => {
  const project = new Project({ "a.ll": "declare void @f()\n", "opt.log": afterAll });
  expect(project.run("check --pass-log a.ll")).toMatchObject({
    code: 2,
    err: expect.stringContaining("no whole dump"),
  });
  const stamped = new Project({ "job.log": afterAll.replace(/^/gm, "2026-01-02T03:04:05Z ") });
  expect(stamped.run("check --pass-log job.log")).toMatchObject({ code: 2, err: expect.stringContaining("prefix") });
  expect(project.run("check --pass-log --fix opt.log").err).toContain("do not go together");
  expect(project.run("check --fix --unsafe-fixes opt.log").code).toBe(1);
  expect(project.read("opt.log")).toBe(afterAll);
});

test("without the flag a log gets one message, and a single dump of a module is checked as usual", () => {
  const messages = (text) => check(text).diagnostics.map(({ message }) => message);
  const parts = afterAll.split(/^(?=; \*\*\*)/m);
  for (const log of [...Object.values(logs), parts[1], parts[6]]) {
    expect(messages(log)).toEqual([expect.stringContaining("`--pass-log`")]);
  }
  expect([messages(parts[0].replace(" #0", "")), messages(parts.at(-1))]).toEqual([[], []]);
  expect(messages(parts.at(-1).replace("@limit = ", "@other = "))).toEqual(["`@limit` is not defined"]);
});
