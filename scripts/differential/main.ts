// Compares the built irsem with an installed llvm-as. See docs/differential-testing.md.
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { askIrsem, requireBuild } from "./ask-irsem.js";
import { askLlvm } from "./ask-llvm.js";
import {
  candidatesForMutation,
  findFiles,
  inBatches,
  writeMutants,
  writeStressModules,
  writeTestdata,
} from "./inputs.js";
import { parseOptions, type Options } from "./options.js";
import { SetupError } from "./processes.js";
import { compare, faultClasses, Tally } from "./tally.js";

const batchSize = 400;
const mutantsPerOriginal = 8;

class Campaign {
  readonly files = new Tally("files");
  readonly mutants = new Tally("mutants");

  constructor(
    private readonly options: Options,
    private readonly scratch: string,
  ) {}

  async run(): Promise<void> {
    const { options, scratch } = this;
    const paths = [
      ...findFiles(options.inputs),
      ...(options.testdata ? writeTestdata(scratch) : []),
      ...(await writeStressModules(scratch, options)),
    ];
    if (options.mutants === 0) {
      for (const batch of inBatches(paths, batchSize)) await this.judge(batch, this.files);
      return;
    }
    const originals = await this.chooseOriginals(paths);
    for (const batch of inBatches(writeMutants(scratch, originals, options.mutants, options.seed), batchSize)) {
      await this.judge(batch, this.mutants);
      for (const path of batch) rmSync(path);
    }
  }

  /** Only files that both sides accept, so that whatever is found in a mutant comes from its slip. */
  private async chooseOriginals(paths: readonly string[]): Promise<string[]> {
    const wanted = Math.ceil(this.options.mutants / mutantsPerOriginal);
    const originals: string[] = [];
    for (const batch of inBatches(candidatesForMutation(paths, this.options.seed), Math.min(wanted, batchSize))) {
      if (originals.push(...(await this.judge(batch, this.files))) >= wanted) break;
    }
    if (originals.length === 0) throw new SetupError("found no small file that both llvm-as and irsem accept");
    return originals;
  }

  /** Returns the files that both sides accept. */
  private async judge(paths: readonly string[], tally: Tally): Promise<string[]> {
    const [theirs, ours] = await Promise.all([askLlvm(paths, this.options), askIrsem(paths, this.options)]);
    const accepted: string[] = [];
    for (const [index, path] of paths.entries()) {
      const verdict = theirs[index]!;
      const disagreement = compare(verdict, ours[index]!, readFileSync(path, "latin1"));
      tally.add(disagreement ? this.keep(path, disagreement.faultClass, tally) : path, verdict, disagreement);
      if (!disagreement && verdict.kind === "valid") accepted.push(path);
    }
    if (process.stderr.isTTY) process.stderr.write(`${tally.total} ${tally.title}\r`);
    return accepted;
  }

  /** Copies a disagreeing file if asked to, and returns the name under which to list it. */
  private keep(path: string, faultClass: string, tally: Tally): string {
    const isMade = dirname(path) === this.scratch;
    if (this.options.keep === undefined) return isMade ? basename(path) : path;
    // The user's files may share a name.
    const name = isMade ? basename(path) : `${tally.total}-${basename(path)}`;
    const copy = join(this.options.keep, faultClass.replace(" ", "-"), name);
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(path, copy);
    return isMade ? copy : path;
  }
}

async function main(): Promise<number> {
  const options = parseOptions(process.argv.slice(2));
  await requireBuild(options);
  const started = performance.now();
  const scratch = mkdtempSync(join(tmpdir(), "irsem-differential-"));
  process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));
  process.once("SIGINT", () => process.exit(130));
  const campaign = new Campaign(options, scratch);
  await campaign.run();
  const tallies = [campaign.files, campaign.mutants].filter(({ total }) => total > 0);
  for (const tally of tallies) console.log(tally.format(options.examples));
  const perSecond = (campaign.files.total + campaign.mutants.total) / ((performance.now() - started) / 1000);
  console.error(`${perSecond.toFixed(0)} files a second against LLVM ${options.version}`);
  return Number(tallies.some((tally) => faultClasses.some((name) => tally.rate(name) > options.limits[name])));
}

try {
  process.exitCode = await main();
} catch (error) {
  const isFileFault = error instanceof Error && "syscall" in error;
  if (!(error instanceof SetupError) && !isFileFault) throw error;
  console.error(`differential: ${error.message}`);
  process.exitCode = 2;
}
