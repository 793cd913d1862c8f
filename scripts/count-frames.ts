// Counts what the text report shows: one finding for each cause in a folder of trials, and few in a set of real files.
// Usage: count-frames.ts TRIALS PROGRAMS
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fastGlob from "fast-glob";
import { check, format, type LlvmVersion } from "../src/index.js";

const flood = 10;
const maxFloodedPercent = 2;

/** The trials that do not have exactly one cause. Those named `false-*` have none. */
const causes: Readonly<Record<string, number>> = {
  "poor-hints.ll": 3,
  "harmless-alloca-in-loop.ll": 0,
  "harmless-noreturn.ll": 0,
};

function framesByFile(folder: string): [string, number][] {
  const names = fastGlob.sync("**/*.ll", { cwd: folder, dot: true }).sort();
  if (names.length === 0) throw new Error(`there is no .ll file in ${folder}`);
  return names.map((name) => {
    const llvmVersion = Number(/\.llvm(\d+)\./.exec(name)?.[1] ?? 22) as LlvmVersion;
    const report = format(check(readFileSync(join(folder, name)), { llvmVersion }));
    return [name, report.match(/^(?:error|warning)\[/gm)?.length ?? 0];
  });
}

function trialsHold(folder: string): boolean {
  const trials = framesByFile(folder);
  const wrong = trials.filter(([name, frames]) => frames !== (causes[name] ?? (name.startsWith("false-") ? 0 : 1)));
  for (const [name, frames] of wrong) console.log(`${name} shows ${frames} findings`);
  console.log(`trials with one finding for each cause: ${trials.length - wrong.length}/${trials.length}`);
  return wrong.length === 0;
}

function fewAreFlooded(folder: string): boolean {
  const reported = framesByFile(folder).filter(([, frames]) => frames > 0);
  const flooded = reported.filter(([, frames]) => frames > flood);
  const percent = (100 * flooded.length) / reported.length;
  for (const [name, frames] of flooded) console.log(`${name} shows ${frames} findings`);
  console.log(
    `files that show more than ${flood} findings: ${flooded.length}/${reported.length} (${percent.toFixed(1)}%)`,
  );
  return percent <= maxFloodedPercent;
}

const [trials, programs] = process.argv.slice(2);
if (trials === undefined || programs === undefined) throw new Error("usage: count-frames.ts TRIALS PROGRAMS");
if ([trialsHold(trials), fewAreFlooded(programs)].includes(false)) process.exitCode = 1;
