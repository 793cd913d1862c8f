import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { environment, mapInParallel, run, SetupError, type Run } from "./processes.js";

const verdictKinds = ["valid", "invalid", "invalid-debug", "unknown"] as const;

export interface LlvmVerdict {
  /** `invalid-debug`: LLVM drops the debug info. `unknown`: it crashed or hung. */
  readonly kind: (typeof verdictKinds)[number];
  /** 0 unless the parser named one. */
  readonly line: number;
  readonly message: string;
}

export interface LlvmSettings {
  readonly version: number;
  readonly oracle: string | undefined;
  readonly jobs: number;
  readonly timeout: number;
}

const noVerdict: LlvmVerdict = { kind: "unknown", line: 0, message: "" };

/** These versions' `llvm-as` is a small driver around LLVM's library, which has no entry that reads ThinLTO summaries. */
const judgedByDriver: readonly number[] = [23];

export function canJudge(version: number, text: string): boolean {
  return !judgedByDriver.includes(version) || !/^\s*\^\d+\s*=/m.test(text);
}

export function readVerdict({ status, stderr }: Pick<Run, "status" | "stderr">): LlvmVerdict {
  const message = stderr.split("\n").find((line) => line.trim() && !/does not verify|warning: /.test(line)) ?? "";
  if (status === 0) {
    const isDropped = stderr.includes("ignoring invalid debug info");
    return isDropped ? { kind: "invalid-debug", line: 0, message } : { kind: "valid", line: 0, message: "" };
  }
  const parseError = status === 1 ? /:(\d+):\d+: error: (.*)/.exec(stderr) : null;
  if (parseError) return { kind: "invalid", line: Number(parseError[1]), message: parseError[2]! };
  const isRejected = status === 1 || stderr.includes("Broken module found");
  return isRejected ? { kind: "invalid", line: 0, message } : noVerdict;
}

/** Gives verdicts for the first paths. It stops at a file on which the oracle stalls, which counts as unknown. */
async function consult(command: string, paths: readonly string[], seconds: number): Promise<LlvmVerdict[]> {
  // In a process group of its own, so that a hanging llvm-as ends with it.
  const oracle = spawn(command, { shell: true, detached: true, env: environment, stdio: ["pipe", "pipe", "inherit"] });
  const closed = once(oracle, "close");
  let hasStalled = false;
  const watchdog = setTimeout(() => {
    hasStalled = true;
    process.kill(-oracle.pid!, "SIGKILL");
  }, seconds * 1000);
  // An oracle that ends early is reported below.
  oracle.stdin.on("error", () => undefined).end(paths.map((path) => `${path}\n`).join(""));
  const verdicts: LlvmVerdict[] = [];
  for await (const row of createInterface({ input: oracle.stdout })) {
    const [path, written, line, message = ""] = row.split("\t");
    const kind = verdictKinds.find((known) => known === written);
    if (kind && path === paths[verdicts.length]) verdicts.push({ kind, line: Number(line) || 0, message });
    watchdog.refresh();
  }
  clearTimeout(watchdog);
  await closed;
  if (verdicts.length === paths.length) return verdicts;
  if (hasStalled) return [...verdicts, noVerdict];
  throw new SetupError(`the oracle gave no verdict for ${paths[verdicts.length]}`);
}

/** One verdict for each path. */
export async function askLlvm(paths: readonly string[], settings: LlvmSettings): Promise<LlvmVerdict[]> {
  const { version, oracle, jobs, timeout } = settings;
  if (oracle === undefined) {
    const judge = async (path: string): Promise<LlvmVerdict> =>
      canJudge(version, readFileSync(path, "latin1"))
        ? readVerdict(await run(`llvm-as-${version}`, ["-disable-output", path], timeout))
        : noVerdict;
    return mapInParallel(paths, jobs, judge);
  }
  const verdicts: LlvmVerdict[] = [];
  while (verdicts.length < paths.length)
    verdicts.push(...(await consult(oracle, paths.slice(verdicts.length), timeout)));
  return verdicts;
}
