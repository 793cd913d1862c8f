import { describe, expect, test } from "vitest";
import { check, fix } from "../index.js";
import { isError } from "../report/reporter.js";
import { latePhi, latePhiFixed, validModule } from "../testing/modules.js";
import { Project } from "../testing/project.js";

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
  "%if asserts %{ not llvm-as %s %}",
  "DEFINE: %{as} = not llvm-as\nDEFINE: %{run} = %{as} %s\n%{run}",
  "not llvm-as %/s",
  "not llvm-as '%{s:real}'",
  "cat %s | not llvm-as\nopt %s",
  `DEFINE: %{e} =\nDEFINE: %{as} = not llvm-as\n${"%{e}".repeat(100)} %{as} %s`,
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
  ["not lli %s", false],
  ["not llvm-diff %s %S/other.ll", false],
  ["llvm-as %s\nsed s/a/b/ %s | not llvm-as", false],
  ["llvm-as %s\ncat %s %S/more.ll | not llvm-as", false],
  ["llvm-as %s | FileCheck %s\n; Note: it said ignoring invalid debug info", true],
  ["llvm-as %s | FileCheck %s\n; COM: CHECK: ignoring invalid debug info", true],
  ["llvm-as %s | FileCheck --check-prefix=A %s\n; CHECK: ignoring invalid debug info", true],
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

test.each([
  "llvm-as -disable-output <%s 2>&1 | FileCheck %s",
  "llvm-as %s 2>&1 | FileCheck %s\n; CHECK: warning: ignoring invalid debug info",
  "llvm-as %s 2>&1 | FileCheck %s --check-prefixes A,B\n; B-NEXT: warning: ignoring invalid debug info",
  "llvm-as %s 2>&1 | grep 'ignoring invalid debug info'",
])("this one expects to lose its debug info, and has to be valid otherwise: %j", (script) => {
  const debugInfo = `!llvm.dbg.cu = !{!0}\n!llvm.module.flags = !{!1}\n!0 = !{}\n!1 = !{i32 2, !"Debug Info Version", i32 3}\n`;
  const rulesOf = (source, options) => check(header(script) + source, options).diagnostics.map(({ rule }) => rule);
  expect(rulesOf(debugInfo)).toHaveLength(1);
  expect([rulesOf(debugInfo, lit), rulesOf(latePhi + debugInfo, lit)]).toEqual([[], ["phi-first"]]);
});

describe("the target of a command", () => {
  const call = "define void @f(ptr addrspace(1) %p) {\n  call void %p()\n  ret void\n}\n";

  test.each([
    ["llvm-as -data-layout=P1 %s", "", true],
    ["opt --data-layout P1 %s", 'target datalayout = "e"\n', true],
    ["opt -mtriple=avr %s", "", true],
    ["opt %s", 'target triple = "avr"\n', true],
    ["llc -march=avr < %s", "", true],
    ["llc -mtriple=avr %s", 'target datalayout = "e"\n', true],
    ["opt -mtriple=avr %s", 'target datalayout = "e"\n', false],
    ["opt %s", '; target triple = "avr"\n', false],
    ["llvm-as %s", 'target triple = "avr"\n', false],
    ["opt -mtriple=avr %s\nopt -mtriple=x86_64 %s", "", false],
    ["llvm-as -data-layout=P0 %s", 'target datalayout = "P1"\n', false],
  ])("%j with %j puts code in address space 1: %s", (script, directive, passes) => {
    expect(check(header(script) + directive + call, lit).diagnostics.some(isError)).toBe(!passes);
  });

  test.each([["p:32:32"], ["p:64:64", "p:32:32"]])("holds for what is left after fixes: %s %s", (...layouts) => {
    const script = header(layouts.map((layout) => `opt -data-layout=${layout} %s`).join("\n"));
    const cast = "define i64 @address(ptr %p) {\n  %r = ptrtoaddr ptr %p to i64\n  ret i64 %r\n}\n";
    expect(fix(script + latePhi + cast, lit)).toMatchObject({
      output: script + latePhiFixed + cast,
      diagnostics: [{ rule: "invalid-cast" }],
    });
  });

  test.each([
    [["x86_64-linux", "aarch64-linux"], 1],
    [["nvptx64"], 0],
    [["x86_64-linux", "nvptx64"], 0],
    [["x86_64-linux", "i686-windows-msvc"], 0],
  ])("decides on a call of the C library: %j", (triples, fixed) => {
    const source =
      header(triples.map((triple) => `opt -mtriple=${triple} %s`).join("\n")) +
      "declare float @llvm.tan.f32(float)\n" +
      "define float @f(float %x) {\n  %r = call float @llvm.tan.f32(float %x)\n  ret float %r\n}\n";
    const options = { ...lit, llvmVersion: 16 };
    const offered = check(source, options).diagnostics.filter((diagnostic) => diagnostic.fix);
    expect([offered.length, fix(source, options).fixed]).toEqual([fixed, fixed]);
  });

  test("gives opt no layout before LLVM 18", () => {
    expect(check(header("opt -mtriple=avr %s") + call, { ...lit, llvmVersion: 17 }).diagnostics).toHaveLength(1);
  });
});

test.each([
  ["expand to more than 4 MiB", `DEFINE: %{a} = ${"x ".repeat(2000)}\n${"opt %{a} %s\n".repeat(2000)}opt`],
  ["longer than 1 MiB", `not llvm-as ${"x".repeat(2 ** 20)} %s`],
  ["more than 128 targets", Array.from({ length: 129 }, (_, index) => `opt -data-layout=G${index} %s`).join("\n")],
])("a test past a limit is refused, but only as a test: %s", (message, script) => {
  const source = header(script) + latePhi;
  expect(() => check(source, lit)).toThrow(message);
  expect(check(source).diagnostics).toMatchObject([{ rule: "phi-first" }]);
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

  test.each([
    ["opt -S %t/a.ir", true],
    ["opt -O2 %t/a.ir", true],
    ["llvm-link %t/good.ll %t/a.ir", true],
    ["clang -x ir -c %t/a.ir", true],
    ["cat %t/a.ir | lli", true],
    ["opt -list %t/a.ir %t/good.ll", false],
    ["opt -list=%t/a.ir %t/good.ll", false],
    ["llc -x mir %t/a.ir", false],
    ["clang -c %t/a.ir", false],
    ["opt %t/good.ll | diff - %t/a.ir", false],
  ])("under %j a part of any name is IR: %s", (script, isIr) => {
    const text = `${header(`split-file %/s %t\n${script}`)};--- good.ll\n;--- a.ir\nwords\n`;
    expect(linesOf(text, lit)).toEqual(isIr ? [5] : []);
  });

  test("what an unknown tool reads is checked if it looks like IR, and a test with no IR does not pass", () => {
    const rulesOf = (part) => check(`${header("split-file %s %t\nmine %t/a")};--- a\n${part}`, lit).diagnostics;
    expect([rulesOf(latePhi), rulesOf("words\n")]).toMatchObject([[{ rule: "phi-first" }], [{ rule: "not-checked" }]]);
  });

  test.each([
    ["llvm-link %t/*.ir", ["phi-first"]],
    ["opt -S %t/good.ll | diff - %t/a.ir", []],
  ])("a part that looks like IR is checked unless it is only compared: %j", (script, rules) => {
    const text = `${header(`split-file %s %t\n${script}`)};--- good.ll\n;--- a.ir\n${latePhi}`;
    expect(check(text, lit).diagnostics.map(({ rule }) => rule)).toEqual(rules);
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

test.each(["", " --fix"])("a test is no part of a program, and hides nothing that the program lacks:%s", (flag) => {
  const project = new Project({
    "main.ll": "declare void @lost()\ndefine void @f() {\n  call void @lost()\n  ret void\n}\n",
    "test.ll": `${header("opt %s")}define void @lost() {\n  ret void\n}\n`,
  });
  expect(project.run(`check --lit --link --rule undefined-symbol=error${flag}`)).toMatchObject({
    code: 1,
    out: expect.stringContaining("undefined-symbol"),
  });
});
