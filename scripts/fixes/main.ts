// Checks that programs print the same before and after the safe fixes for each older version. See docs/fixes.md.
import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import yargs from "yargs";
import { llvmVersions } from "../../src/llvm/version.js";
import { mapInParallel, SetupError } from "../differential/processes.js";
import { Random } from "../differential/random.js";
import { compile, planBuilds, type Program } from "./programs.js";
import { judge, type Outcome, type Trial } from "./trial.js";

const options = yargs(process.argv.slice(2))
  .scriptName("npx tsx scripts/fixes/main.ts")
  .options({
    seed: { type: "number", default: 1, describe: "chooses the programs, their flags and the sample" },
    csmith: { type: "number", default: 20, describe: "how many programs to take from csmith" },
    clang: { type: "number", array: true, default: llvmVersions.filter((it) => it >= 22), describe: "runs clang-N" },
    modules: { type: "number", default: Infinity, describe: "how many of the modules to take" },
    sample: { type: "number", default: Infinity, describe: "how many older versions to try for each module" },
    keep: { type: "string", describe: "a folder in which to leave all files" },
    jobs: { type: "number", default: availableParallelism(), describe: "programs at a time" },
  })
  .version(false)
  .strict()
  .parseSync();

const random = new Random(`${options.seed}`);

/** The versions take turns, so that a small sample has them all. LLVM 14 cannot read `ptr`. */
function planTrials(programs: readonly Program[]): Trial[] {
  let turn = random.below(100);
  return programs.flatMap((program) => {
    const older = llvmVersions.filter((version) => version > 14 && version < program.clang);
    return older.slice(0, options.sample).map(() => {
      const version = older[turn++ % older.length]!;
      return { program, version, level: random.below(4) === 0 ? "-O0" : "-O2" } as const;
    });
  });
}

async function runTrial(trial: Trial): Promise<Outcome> {
  const outcome = await judge(trial);
  const { program, version, level } = trial;
  if (outcome.detail) console.log(`${outcome.verdict}: ${program.name} for ${version} at ${level}: ${outcome.detail}`);
  return outcome;
}

async function compare(folder: string): Promise<boolean> {
  const planned = await planBuilds(folder, options.clang, options.csmith, random);
  const builds = random.shuffled(planned).slice(0, options.modules);
  const compiled = await mapInParallel(builds, options.jobs, (build) => compile(build, folder));
  const programs = compiled.filter((program) => program !== undefined);
  const outcomes = await mapInParallel(planTrials(programs), options.jobs, runTrial);
  const count = (wanted: Outcome["verdict"]): number => outcomes.filter(({ verdict }) => verdict === wanted).length;
  const fixed = outcomes.reduce((sum, outcome) => sum + outcome.fixed, 0);
  console.log(`${programs.length} modules (${builds.length - programs.length} more do not end), ${fixed} fixes`);
  console.log(`${outcomes.length} trials: ${count("same")} same, ${count("refused")} refused, ${count("wrong")} wrong`);
  return fixed > 0 && count("same") === outcomes.length;
}

const folder = options.keep ? resolve(options.keep) : mkdtempSync(join(tmpdir(), "irsem-fixes-"));
try {
  mkdirSync(folder, { recursive: true });
  process.exitCode = (await compare(folder)) ? 0 : 1;
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
} finally {
  if (!options.keep) rmSync(folder, { recursive: true });
}
