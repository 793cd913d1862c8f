import { spawnSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import fastGlob from "fast-glob";
import { llvmVersions } from "../../src/llvm/version.js";
import { loadExamples } from "../../src/testing/examples.js";
import { mutate, Original } from "./mutators.js";
import type { Options } from "./options.js";
import { mapInParallel, run, SetupError } from "./processes.js";
import { Random } from "./random.js";

/** Absolute and sorted, so that a seed means the same on every machine. */
export function findFiles(inputs: readonly string[]): string[] {
  const paths = inputs.flatMap((input) => {
    const stats = statSync(input, { throwIfNoEntry: false });
    if (!stats) throw new SetupError(`${input} does not exist`);
    if (!stats.isDirectory()) return input;
    return fastGlob.sync("**/*.ll", { cwd: input, absolute: true, followSymbolicLinks: false });
  });
  if (inputs.length > 0 && paths.length === 0) throw new SetupError("found no .ll files");
  return [...new Set(paths.map((path) => resolve(path)))].sort();
}

/** Not every version comes with this tool, and a newer LLVM reads what an older one writes. */
function stressTool(version: number): string {
  const tools = llvmVersions.filter((older) => older <= version).map((older) => `llvm-stress-${older}`);
  return tools.findLast((tool) => !spawnSync(tool, ["--version"]).error) ?? tools.at(-1)!;
}

/** Each module of testdata/ as a file of its own. Each is near the edge of what some version accepts. */
export function writeTestdata(folder: string): string[] {
  return loadExamples().map(({ name, source }, index) => {
    const path = join(
      folder,
      `${name
        .replace(/^testdata\/|\.ll/g, "")
        .replace(/\W+/g, "-")
        .slice(0, 100)}.${index}.ll`,
    );
    writeFileSync(path, source);
    return path;
  });
}

export function writeStressModules(
  folder: string,
  { stress, seed, version, jobs, timeout }: Options,
): Promise<string[]> {
  const random = new Random(`stress ${seed}`);
  const tool = stress > 0 ? stressTool(version) : "";
  const plans = Array.from({ length: stress }, (_, index) => ({
    path: join(folder, `stress-${seed}-${index}.ll`),
    args: [`-seed=${random.below(2 ** 31)}`, `-size=${10 + random.below(300)}`],
  }));
  return mapInParallel(plans, jobs, async ({ path, args }) => {
    const { status } = await run(tool, [...args, "-o", path], timeout);
    if (status !== 0) throw new SetupError(`${tool} ${args.join(" ")} failed`);
    return path;
  });
}

/** Writes `count` mutants, as evenly from each original as can be, and yields their paths. */
export function* writeMutants(
  folder: string,
  originals: readonly string[],
  count: number,
  seed: number,
): Generator<string> {
  for (const [position, path] of originals.entries()) {
    const original = new Original(readFileSync(path, "latin1"));
    for (let index = position; index < count; index += originals.length) {
      const mutant = mutate(original, new Random(`mutant ${seed} ${index}`));
      if (!mutant) continue;
      const target = join(folder, `${basename(path, ".ll").slice(0, 100)}.${mutant.kind}-${seed}-${index}.ll`);
      writeFileSync(target, mutant.text, "latin1");
      yield target;
    }
  }
}

/** A slip in a larger file tests no more, and takes longer. */
const largestOriginal = 100_000;

/** The files from which mutants may be made, in the order in which to try them. */
export function candidatesForMutation(paths: readonly string[], seed: number): string[] {
  return new Random(`originals ${seed}`).shuffled(paths.filter((path) => statSync(path).size <= largestOriginal));
}

export function* inBatches<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
