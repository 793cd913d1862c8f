import { readFileSync } from "node:fs";
import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import fastGlob from "fast-glob";
import ts from "typescript";
import { expect, test } from "vitest";
import { projectRoot } from "../../src/testing/examples.js";
import { Project } from "../../src/testing/project.js";
import { indexLoops } from "./index-loops.js";
import { inlineCalls } from "./inline-calls.js";
import { emptyListSource, objectLists } from "./object-lists.js";
import { rewriteFile } from "./rewrite-sources.js";

const run = (code) =>
  JSON.stringify(runInNewContext(`${emptyListSource}${transformSync(code, { loader: "ts" }).code}; result`));

/** Rewrites a script that sets `result`, which has to come out the same. */
function rewritten(code) {
  const path = new Project({ "main.ts": code }).path("main.ts");
  const program = ts.createProgram([path], { strict: true, lib: ["lib.es2015.d.ts"], types: [] });
  const rewrites = [indexLoops, inlineCalls, objectLists];
  const text = rewriteFile(program.getSourceFile(path), rewrites, program.getTypeChecker());
  expect(run(text)).toBe(run(code));
  return text;
}

test("loops over arrays get an index, and keep their labels, closures and growing lists", () => {
  const text = rewritten(`
    const pending = [[1, 2], [3, 4]], later: (() => number)[] = [];
    outer: for (const [left, right] of pending) for (const item of [left, right]) {
      if (item === 1) pending.push([5, 6]);
      if (item === 3) continue outer;
      later.push(() => item);
    }
    for (const item of new Set([7])) later.push(() => item);
    const result = later.map((get) => get());`);
  expect(text.match(/ of \w+/g)).toEqual([" of new"]);
});

test("functions and methods that only read are inlined, also within each other", () => {
  const text = rewritten(`
    enum Limit { Low = 2 }
    function isLow(value: number): boolean { return value <= Limit.Low; }
    function twice({ value }: { value: number }): number { return value + value; }
    class Row { cells = [1, 5]; startsLow(at: number): boolean { return isLow(this.cells[at - 1]); } }
    const row = new Row(), value = 9, cell = { value: 3 };
    const result = [row.startsLow(1), !row.startsLow(1 + 1), twice(cell) * 2, value];`);
  expect(text.slice(text.indexOf("const result"))).not.toMatch(/startsLow|isLow|twice/);
});

test.each([
  ["an argument with an effect", "function f(n: number) { return n + n; } let i = 1; const result = [f(i++), i];"],
  ["an argument that makes an object", "function f(o: object) { return o === o; } const result = f({});"],
  ["a body with an effect", "function f(o: { n: number }) { return o.n++; } const o = { n: 1 }, result = [f(o), o];"],
  ["a name from outside", "const k = 1; function f() { return k; } const result = ((k: number) => f())(2);"],
  ["a default", "function f(n = 4) { return n; } const result = f(undefined);"],
  [
    "a renamed part",
    "function f({ a: b }: { a: number; b: number }) { return b; } const o = { a: 1, b: 2 }, result = f(o);",
  ],
  ["recursion", "function f(n: number): number { return n > 0 ? f(n - 1) : 7; } const result = f(2);"],
  ["a variable of the same type", "function g() { return 1; } let f = g; f = () => 2; const result = f();"],
  [
    "a result that is called",
    "const o = { m(this: unknown) { return this === o; } }; function f(p: typeof o) { return p.m; } const result = f(o)();",
  ],
  [
    "a method that may be overridden",
    "abstract class A { f() { return 1; } } class B extends A { f() { return 2; } } const a: A = new B(), result = a.f();",
  ],
  [
    "a method of a derived class",
    "class A extends Error { f() { return 1; } } class B extends A { f() { return 2; } } const a: A = new B(), result = a.f();",
  ],
])("a call stays with %s", (_, code) => {
  expect(rewritten(code)).toBe(code);
});

test("each class hierarchy in the sources starts with an abstract class or `Error`", () => {
  const paths = fastGlob.sync("{src,rules}/**/*.ts", { cwd: projectRoot, absolute: true, ignore: ["src/generated"] });
  const sources = paths.map((path) => readFileSync(path, "utf8")).join("\n");
  const links = [...sources.matchAll(/^(?:export )?(?:abstract )?class (\w+)(?:<.*>)? extends (\w+)/gm)];
  const derived = new Set(links.map(([, name]) => name));
  const roots = links.map(([, , base]) => base).filter((base) => !derived.has(base));
  expect(new Set(roots.filter((root) => !sources.includes(`abstract class ${root} `)))).toEqual(new Set(["Error"]));
});

test("only empty lists of numbers stay literals", () => {
  const text = rewritten("const names: string[] = [], sizes: number[] = []; const result = [names, sizes];");
  expect(text).toContain("names: string[] = emptyList$(), sizes: number[] = []");
});
