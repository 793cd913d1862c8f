import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface Measurement {
  readonly seconds: number;
  readonly megabytes: number;
}

/** NODE_EXTRA_CA_CERTS slows Node's start, and has nothing to do with irsem. */
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

const shim = fileURLToPath(new URL("../../bin/irsem.js", import.meta.url));

export function irsemRun(path: string): string[] {
  return [process.execPath, shim, "run", "--no-config", path];
}

export function irsemCheck(path: string, ...nodeOptions: string[]): string[] {
  return [process.execPath, ...nodeOptions, shim, "check", "--no-config", path];
}

export function measure(command: readonly string[], cwd: string, exitCode = 0): Measurement {
  const start = performance.now();
  const run = spawnSync("time", ["--format", "%M", ...command], { cwd, env, encoding: "utf8", maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  if (run.error) throw new Error(`GNU time is needed: ${run.error.message}`);
  if (run.status !== exitCode) throw new Error(`${command.join(" ")} failed:\n${run.stdout}${run.stderr}`);
  return { seconds, megabytes: Number(run.stderr.trim().split("\n").at(-1)) / 1024 };
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1]!;
}

/** Runs the commands in turn, so that a change in the machine's load hits all, and gives the medians of each. */
export function compare<Command extends readonly string[]>(
  commands: readonly Command[],
  cwd: string,
  runs: number,
): Map<Command, Measurement> {
  const rounds = Array.from({ length: runs }, () => commands.map((command) => measure(command, cwd)));
  const medians = (index: number): Measurement => ({
    seconds: median(rounds.map((round) => round[index]!.seconds)),
    megabytes: median(rounds.map((round) => round[index]!.megabytes)),
  });
  return new Map(commands.map((command, index) => [command, medians(index)]));
}
