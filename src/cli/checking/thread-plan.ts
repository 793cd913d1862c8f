export interface ThreadPlan {
  readonly workers: number;
  readonly mainWorks: boolean;
}

/** A thread starts cold and compiles everything again, so it pays only with about this much to check. */
const bytesPerThread = 16 * 2 ** 20;
/** What opening a file and setting up its module cost, in bytes of IR. */
const bytesPerFile = 2 ** 10;
/** Files from this size on might fill the main thread's heap, which can neither grow nor fail gracefully. */
const bytesForOwnHeap = 2 ** 26;

/** @param jobs the most threads that may work, the main one included */
export function planThreads(sizes: readonly number[], jobs: number): ThreadPlan {
  const largest = sizes.reduce((most, size) => Math.max(most, size), 0);
  const total = sizes.reduce((sum, size) => sum + size + bytesPerFile, 0);
  const worthwhile =
    1 + Math.min(Math.floor((total - largest) / bytesPerThread), Math.floor(total / bytesPerThread) - 1);
  const threads = Math.max(1, Math.min(jobs, sizes.length, worthwhile));
  return largest >= bytesForOwnHeap
    ? { workers: threads, mainWorks: false }
    : { workers: threads - 1, mainWorks: true };
}
