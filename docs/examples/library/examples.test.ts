// Runs the examples as a user would, against the build. .ci/checks/ir-examples runs what they print under `lli`.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { check, run as runProgram } from "../../../src/index.js";
import * as ir from "../../../src/model/index.js";

const pathOf = (name) => `docs/examples/library/${name}`;
const run = (script, ...inputs) =>
  execFileSync(process.execPath, ["--import", "tsx", ...[script, ...inputs].map(pathOf)], { encoding: "utf8" });

test("the manual shows the first program, and what it prints", () => {
  const manual = readFileSync("docs/ir.md", "utf8");
  expect(manual).toContain(`\`\`\`ts\n${readFileSync(pathOf("hello.ts"), "utf8")}\`\`\``);
  expect(manual).toContain(`\`\`\`llvm\n${run("hello.ts")}\`\`\``);
});

test("the compiler writes a sound module", () => {
  const output = run("tiny/main.ts", "tiny/primes.tiny");
  expect(check(output).diagnostics).toEqual([]);
  expect(output).toContain("define internal i64 @tiny.primes(i64 %0)");
});

test("the evaluator computes what `@main` returns", () => {
  expect(run("evaluate.ts", "fibonacci.ll")).toBe("55\n");
});

test("the pass adds two calls to each function", () => {
  const output = run("instrument.ts", "fibonacci.ll");
  expect(check(output).diagnostics).toEqual([]);
  expect(output.match(/call i32 @puts/g)).toHaveLength(4);
});

test("the optimizer leaves a sound module without slots, which computes the same", () => {
  const output = run("optimize/main.ts", "optimize/squares.ll");
  expect(check(output).diagnostics).toEqual([]);
  expect(output).not.toMatch(/alloca|call /);
  expect(runProgram(output).exitCode).toBe(30);
});

test("a program that was written against the first release prints what it printed then", () => {
  const folder = "../../../testdata/first-release";
  expect(run(`${folder}/program.ts`)).toBe(readFileSync(pathOf(`${folder}/program.out`), "utf8"));
});

/** Runs the first piece of code on a page of the manual, which works on `module`. */
function runSnippet(page, module) {
  const { code } = transformSync(/```ts\n(.*?)```/s.exec(readFileSync(page, "utf8"))[1], { loader: "ts" });
  const scope = { ...ir, module, i32: ir.types.i32 };
  new Function(...Object.keys(scope), code)(...Object.values(scope));
  expect(check(module).diagnostics).toEqual([]);
  return ir.print(module);
}

test("the manual's loop and pass do what it says", () => {
  expect(runSnippet("docs/ir-building.md", new ir.Module())).toContain(
    "%total = phi i32 [ 0, %entry ], [ %total.1, %loop ]",
  );
  const module = ir.parse("define i8 @f(i8 %x) {\n  %y = mul i8 %x, 1\n  ret i8 %y\n}");
  expect(runSnippet("docs/ir-passes.md", module)).toBe("define i8 @f(i8 %x) {\n  ret i8 %x\n}\n");
});
