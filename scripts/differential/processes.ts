import { execFile } from "node:child_process";

/** Something that keeps the comparison from being made, and that the user can mend. */
export class SetupError extends Error {}

export interface Run {
  /** Undefined if a signal or the time limit ended it. */
  readonly status: number | undefined;
  readonly timedOut: boolean;
  readonly stdout: string;
  readonly stderr: string;
}

/** Without this, a crashing LLVM tool spends seconds on its stack trace. */
export const environment = { ...process.env, LLVM_DISABLE_SYMBOLIZATION: "1" };

export function run(command: string, args: readonly string[], seconds: number): Promise<Run> {
  const options = { env: environment, timeout: seconds * 1000, killSignal: "SIGKILL", maxBuffer: 2 ** 28 } as const;
  return new Promise((resolve, reject) => {
    execFile(command, args, options, (error, stdout, stderr) => {
      if (error?.code === "ENOENT") return reject(new SetupError(`${command} is not installed`));
      const status = !error ? 0 : typeof error.code === "number" ? error.code : undefined;
      resolve({ status, timedOut: error?.killed === true, stdout, stderr });
    });
  });
}

/** Like `map`, with at most `jobs` calls under way. */
export async function mapInParallel<Item, Result>(
  items: readonly Item[],
  jobs: number,
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = items.entries();
  const worker = async (): Promise<void> => {
    for (const [index, item] of queue) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: jobs }, worker));
  return results;
}
