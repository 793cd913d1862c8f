import { runInNewContext } from "node:vm";
import { transformSync } from "esbuild";
import ts from "typescript";
import { expect, test } from "vitest";
import { Project } from "../../src/testing/project.js";
import { indexLoops } from "./index-loops.js";
import { emptyListSource, objectLists } from "./object-lists.js";
import { rewriteFile } from "./rewrite-sources.js";

const run = (code) =>
  JSON.stringify(runInNewContext(`${emptyListSource}${transformSync(code, { loader: "ts" }).code}; result`));

/** Rewrites a script that sets `result`, which has to come out the same. */
function rewritten(code) {
  const path = new Project({ "main.ts": code }).path("main.ts");
  const program = ts.createProgram([path], { strict: true, lib: ["lib.es2015.d.ts"], types: [] });
  const rewrites = [indexLoops, objectLists];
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

test("only empty lists of numbers stay literals", () => {
  const text = rewritten("const names: string[] = [], sizes: number[] = []; const result = [names, sizes];");
  expect(text).toContain("names: string[] = emptyList$(), sizes: number[] = []");
});
