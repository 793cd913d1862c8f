import { describe, expect, test } from "vitest";
import { check, fix } from "../../index.js";
import { latePhi, latePhiFixed, validModule } from "../../testing/modules.js";
import { Project } from "../../testing/project.js";

const lit = { lit: true };
const header = (script) => script.replace(/^(?![A-Z;])/gm, "RUN: ").replace(/^(?!;)/gm, "; ") + "\n";
const linesOf = (source, options) => check(source, options).diagnostics.map(({ span }) => span.start.line);

test.each([
  "not llvm-as < %s 2>&1 | FileCheck %s",
  "not llvm-as -disable-output <%s",
  "not --crash opt -passes=verify -S %s",
  "not \\\n  llc -O0 \\\n  '%s'",
  "env A=1 not /usr/bin/llvm-as-19 %s",
  "rm -f %t && ! %opt %s",
  "sed s/a/b/ %s | not llvm-as",
  "not llvm-as %s\nopt -disable-verify %s",
  "not opt -passes=verify %s\nllvm-as -opaque-pointers %s",
  "llvm-as -disable-output <%s 2>&1 | FileCheck %s",
  "%if asserts %{ not llvm-as %s %}",
  "DEFINE: %{as} = not llvm-as\nDEFINE: %{run} = %{as} %s\n%{run}",
  "llvm-as %s 2>&1 | FileCheck %s\n; CHECK: warning: ignoring invalid debug info",
])("this test expects to be rejected: %j", (script) => {
  const source = header(script) + latePhi;
  expect(check(source, lit).diagnostics).toEqual([]);
  expect(check(source).diagnostics).toMatchObject([{ rule: "phi-first", notes: [expect.stringContaining("`--lit`")] }]);
  for (const options of [lit, {}]) expect(fix(source, options)).toMatchObject({ output: source, fixed: 0 });
});

test.each([
  ["llvm-as %s", true],
  ["not not llvm-as %s", true],
  ["opt -S %s | not grep phi", true],
  ["opt -S %s | not FileCheck %s", true],
  ["llc %s | FileCheck --implicit-check-not llvm-as %s", true],
  ["llvm-as < %s | not llvm-dis", true],
  ["llvm-as %s -o %t; not opt %t", true],
  ["not llvm-as %S/Inputs/other.ll | FileCheck %s", true],
  ["not llvm-as %s.bc", true],
  ["echo 'a | not llvm-as %s'", true],
  ["opt %s\nEND.\nnot llvm-as %s", true],
  ["; never write RUN: not llvm-as %s", true],
  ["opt %s 2>&1 | FileCheck %s\n; CHECK-NOT: ignoring invalid debug info", true],
  ["DEFINE: %{a} = %{a} %{a}\n%{a} %s", true],
  ["opt %s\nnot llc %s", false],
  ["llvm-as -disable-output %s 2>&1 | FileCheck --allow-empty %s", true],
  ["opt -passes=lint -disable-output %s 2>&1 | FileCheck %s", true],
  ["opt -disable-verify %s", false],
  ["not my-compiler %s", false],
  ["llvm-as %s\nXFAIL: *", false],
])("this one does not: %j", (script, isFixed) => {
  const source = header(script) + latePhi;
  for (const options of [lit, {}]) {
    const { diagnostics } = check(source, options);
    expect(diagnostics).toMatchObject([{ rule: "phi-first", notes: [] }]);
    expect([diagnostics[0].fix !== undefined, fix(source, options).fixed]).toEqual([isFixed, Number(isFixed)]);
  }
});

describe("split-file", () => {
  const splitTest = (module) =>
    `${header("split-file %s %t\nnot llvm-as %t/sub/bad.ll\ncd %t && llvm-as good.ll\nllc < %t/plain")}` +
    `;--- sub/bad.ll\n${latePhi}//--- good.ll\n${module}#--- main.c\nint main;\n;--- plain\n${module};--- last.ll\n${validModule}`;
  const source = splitTest(latePhi);

  test("each part of IR is checked by itself, with the lines of the file", () => {
    expect(linesOf(source, lit)).toEqual([20, 31]);
    expect(linesOf(source.replaceAll("\n", "\r\n"), lit)).toEqual([20, 31]);
    const [{ related, fix }] = check(source, lit).diagnostics;
    expect([related[0], fix.edits[0]].map(({ span }) => span.start.line)).toEqual([19, 19]);
  });

  test("only the parts that are meant to pass are mended", () => {
    expect(fix(source, lit)).toMatchObject({ output: splitTest(latePhiFixed), fixed: 2, diagnostics: [] });
  });

  test("without the setting it is one module that is not mended, and a note offers the flag", () => {
    const { output, diagnostics } = fix(source);
    expect(output).toBe(source);
    expect(diagnostics[0].notes.at(-1)).toContain("`--lit` checks each of its parts");
  });

  test("a comment above the parts suppresses in all, and one in a part only there", () => {
    const everywhere = `; irsem-disable-file phi-first\n${source}`;
    expect(fix(everywhere, lit)).toMatchObject({ output: everywhere, diagnostics: [] });
    expect(linesOf(source.replace(";--- plain\n", "$&; irsem-disable-file\n"), lit)).toEqual([20]);
  });

  test("separators mean nothing without the command", () => {
    expect(linesOf(`${header("llvm-as %s")};--- a.ll\n${validModule};--- b.ll\n${validModule}`, lit)).toEqual([7]);
  });

  test("a limit is reported at its line in the file", () => {
    expect(() => check(splitTest("[".repeat(2000) + "\n"), lit)).toThrow("at line 15,");
  });
});

test("the flag and the key switch it on, and the flag wins", () => {
  const project = new Project({ "a.ll": header("not llvm-as %s") + latePhi, "on.json": '{ "lit": true }' });
  const codes = ["", " --lit", " --config on.json", " --config on.json --no-lit"].map(
    (flags) => project.run(`check${flags}`).code,
  );
  expect(codes).toEqual([1, 0, 0, 1]);
});
