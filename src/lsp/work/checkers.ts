import type { Job } from "./jobs.js";
import { Pool, type JobOptions, type StartWorker } from "./pool.js";

/** Work on a longer text would be felt by those who wait behind it. */
export const longestSmallText = 2 ** 20;

const mostWorkersOfPool = 4;

function pluginLimit({ text }: Job): JobOptions["limit"] {
  const seconds = 30 + Math.floor(text.length / 100_000);
  return { ms: seconds * 1000, failure: `the check did not end in ${seconds} seconds, so a plugin may be in a loop` };
}

/** Small files and large ones have pools of their own for each set of plugins, so that none waits for the other. */
export class Checkers {
  private readonly pools = new Map<string, Pool>();

  constructor(private readonly startWorker: StartWorker) {
    this.poolFor(false, []).warmUp();
  }

  run<Answer>(job: Job, signal: AbortSignal): Promise<Answer | undefined> {
    const { plugins = [] } = job.settings;
    const limit = plugins.length > 0 ? pluginLimit(job) : undefined;
    return this.poolFor(job.text.length > longestSmallText, plugins).run(job, { signal, limit });
  }

  close(): void {
    for (const pool of this.pools.values()) pool.close();
  }

  private poolFor(isLarge: boolean, plugins: readonly string[]): Pool {
    const key = JSON.stringify([isLarge, plugins]);
    if (!this.pools.has(key)) this.pools.set(key, new Pool(this.startWorker, mostWorkersOfPool));
    return this.pools.get(key)!;
  }
}
