import { readdirSync, readlinkSync } from "node:fs";

/** Linux gives four threads of this niceness about the share of one ordinary thread. */
const addedNiceness = 6;
const greatestNiceness = 19;

/**
 * V8 optimizes on four threads whatever the machine, and on two cores they push the main thread aside. Call this while
 * they are the only other threads. Linux alone gives each thread a niceness of its own.
 */
export function putMainThreadFirst(): void {
  if (process.platform !== "linux") return;
  const { getPriority, setPriority } = process.getBuiltinModule("node:os");
  try {
    const niceness = Math.min(getPriority() + addedNiceness, greatestNiceness);
    // In a container, `/proc` may number the threads as another namespace does.
    if (readlinkSync("/proc/self") !== String(process.pid)) return;
    for (const thread of readdirSync("/proc/self/task").map(Number))
      if (thread !== process.pid) setPriority(thread, niceness);
  } catch {
    // A sandbox may refuse, which costs only time.
  }
}
