// Holds the source location of every instruction to the `[debug line = 3:5@10:1]` that `llvm-dis --show-annotations`
// writes beside it. It runs the build in dist/.
// usage: tsx scripts/compare-source-lines.ts FILE...
import { readFileSync } from "node:fs";
import type * as library from "../src/index.js";

const { check, defineRule } = (await import(new URL("../dist/index.js", import.meta.url).href)) as typeof library;

const rule = defineRule({
  id: "instruction",
  summary: "reports each instruction",
  instruction: (at, { report }) => report({ at, message: "here" }),
});

const totals = { compared: 0, inlined: 0, wrong: 0 };
for (const path of process.argv.slice(2)) {
  const text = readFileSync(path, "utf8");
  const lines = text.split("\n");
  for (const { rule: id, span, sourceLocation } of check(text, { plugins: [{ name: "every", rules: [rule] }] })
    .diagnostics) {
    const annotation = /\[debug line = ([\d:@]+)\]/.exec(lines[span.end.line - 1]!)?.[1];
    if (id !== "every/instruction" || annotation === undefined) continue;
    const places = sourceLocation ? [sourceLocation, ...(sourceLocation.inlinedAt ?? [])] : [];
    const found = places.flatMap(({ line, column = 0, approximate }) => (approximate ? [] : `${line}:${column}`));
    const expected = annotation.split("@").filter((place) => !place.startsWith("0:"));
    totals.compared++;
    if (expected.length > 1) totals.inlined++;
    if (found.join() === expected.join()) continue;
    totals.wrong++;
    console.log(`${path}:${span.start.line}: expected ${annotation}, found ${found.join("@")}`);
  }
}
console.log(`${totals.compared} instructions, ${totals.inlined} of them inlined: ${totals.wrong} wrong`);
process.exitCode = totals.inlined > 0 && totals.wrong === 0 ? 0 : 1;
