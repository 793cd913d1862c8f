// Compiles programs to IR with clang, and records what they print.
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { run, SetupError } from "../differential/processes.js";
import type { Random } from "../differential/random.js";

/** A module as clang wrote it. */
export interface Program {
  readonly name: string;
  readonly path: string;
  readonly clang: number;
  readonly printed: string;
}

export interface Build {
  readonly source: string;
  readonly clang: number;
  readonly flags: string;
}

const written = join(import.meta.dirname, "../../.ci/programs");
const widestVectors = /\bavx2\b/.test(readFileSync("/proc/cpuinfo", "utf8")) ? " -mavx2" : "";

const withoutPasses = "-Xclang -disable-llvm-passes";

/** The last one leaves coroutines unsplit, and all optimizing to the older version. */
const flagSets = ["-O0", "-O2 -g", `-O2 -fno-math-errno${widestVectors}`, `-O1 -g -fno-math-errno ${withoutPasses}`];

/** Runs a tool that has to succeed in silence, and gives its complaint if it does not. */
export async function complaintOf(tool: string, args: readonly string[]): Promise<string | undefined> {
  const { status, stderr } = await run(tool, args, 300);
  return status === 0 && stderr === "" ? undefined : `${tool}: ${stderr.split("\n", 2).join(" ") || "it failed"}`;
}

async function prepare(tool: string, args: readonly string[]): Promise<void> {
  const complaint = await complaintOf(tool, args);
  if (complaint) throw new SetupError(complaint);
}

/** Our own programs with every set of flags, and each of csmith's with one. */
export async function planBuilds(
  folder: string,
  clangs: readonly number[],
  count: number,
  random: Random,
): Promise<Build[]> {
  const builds = readdirSync(written).flatMap((file) =>
    flagSets.flatMap((flags) => clangs.map((clang) => ({ source: join(written, file), clang, flags }))),
  );
  for (let index = 0; index < count; index++) {
    const seed = random.below(2 ** 31);
    const source = join(folder, `csmith-${seed}.c`);
    // csmith writes a file into the folder that it runs in.
    await prepare("env", ["-C", folder, "csmith", "--seed", `${seed}`, "--max-funcs", "5", "--output", source]);
    builds.push({ source, clang: clangs[index % clangs.length]!, flags: random.pick(flagSets)! });
  }
  return builds;
}

/** What an object file prints once it is linked, with its exit code. Undefined if it does not end in time. */
export async function outputOf(object: string, seconds: number): Promise<string | undefined> {
  const complaint = await complaintOf("g++", ["-pthread", object, "-o", `${object}.run`]);
  if (complaint) return complaint;
  const { status, stdout, timedOut } = await run(`${object}.run`, [], seconds);
  return timedOut ? undefined : `${stdout}exit code ${status}`;
}

/** Undefined for one of csmith's programs that does not end. */
export async function compile({ source, clang, flags }: Build, folder: string): Promise<Program | undefined> {
  const name = `${basename(source)} (clang-${clang} ${flags})`;
  const path = join(folder, `${basename(source)}-${clang}-${flagSets.indexOf(flags)}.ll`);
  const language = source.endsWith(".cpp") ? "-std=c++20" : "-std=c17";
  const options = [language, "-w", "-I/usr/include/csmith", ...flags.split(" ")];
  await prepare(`clang-${clang}`, [...options, "-S", "-emit-llvm", source, "-o", path]);
  // The passes run once: here, unless they ran before.
  const finishing = flags.endsWith(withoutPasses) ? "-O0" : `${flags} ${withoutPasses}`;
  await prepare(`clang-${clang}`, ["-w", ...finishing.split(" "), "-c", path, "-o", `${path}.o`]);
  const isOurs = source.startsWith(written);
  const printed = await outputOf(`${path}.o`, isOurs ? 60 : 2);
  if (printed === undefined && !isOurs) return undefined;
  if (!printed?.endsWith("\nexit code 0")) throw new SetupError(`${name} fails before any fix: ${printed}`);
  return { name, path, clang, printed };
}
