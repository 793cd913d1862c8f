// Times the built `irsem/ir` as whole processes: reading and printing files against `llvm-as | llvm-dis`, and building
// and editing functions of two sizes. Needs llvm-22 and GNU time.
// usage: npx tsx scripts/model/bench.ts [--runs N] FILE...
import { basename } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { compare, type Measurement } from "../bench/measure.js";

const { values: options, positionals: files } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: "string", default: "5" } },
});

const job = (...args: string[]): string[] => [
  process.execPath,
  fileURLToPath(new URL("bench-job.js", import.meta.url)),
  ...args,
];

function race(name: string, ours: string[], against: string, theirs: string[]): void {
  const [own, other] = compare([ours, theirs], ".", Number(options.runs)).values();
  const both = (key: keyof Measurement, digits: number): string =>
    `${own![key].toFixed(digits)} / ${other![key].toFixed(digits)}`;
  const ratio = (own!.seconds / other!.seconds).toFixed(2);
  console.log(`| ${[name, against, both("seconds", 2), ratio, both("megabytes", 0)].join(" | ")} |`);
}

console.log("| Job | Against | Seconds | Ratio | Peak MiB |\n| --- | --- | --- | --- | --- |");
for (const file of files) {
  const pipeline = ["sh", "-c", 'llvm-as-22 "$0" -o - | llvm-dis-22 -o /dev/null', file];
  race(`parse and print ${basename(file)}`, job("reprint", file), "`llvm-as \\| llvm-dis`", pipeline);
}
race("build and print 1,000,000 instructions", job("build", "1000000"), "250,000", job("build", "250000"));
race("split, merge and remove 200,000 blocks", job("edit", "200000"), "50,000", job("edit", "50000"));
