import { statSync } from "node:fs";

/** Together these about halve the CPU time on large modules. They change speed, and never a result. */
const flags = ["--no-allocation-site-pretenuring", "--no-turbo-loop-peeling", "--max-inlined-bytecode-size=60"];

/** V8 complains on standard error of a flag that it does not know, so they are set only where they were tried. */
const triedMajorVersions = ["11"];

/** Less than this is checked before V8 optimizes much. */
const bytesWorthTuning = 2 ** 18;

/** A guess from the bare arguments: any `check` but one of a few small files that it names. */
export function mayRunLong([command, ...args]: readonly string[]): boolean {
  if (command !== "check") return false;
  let bytes: number | undefined;
  for (const argument of args) {
    try {
      const stats = statSync(argument, { throwIfNoEntry: false });
      if (!stats) continue;
      bytes = (bytes ?? 0) + stats.size;
      if (!stats.isFile() || bytes >= bytesWorthTuning) return true;
    } catch {
      // The command reports what it cannot read.
    }
  }
  return bytes === undefined;
}

/**
 * Call this before any code gets hot: V8 aborts if the limit on inlining changes while its optimizer is at work. Code
 * that is loaded afterwards, Node's own too, cannot use its code cache, so short runs do better without.
 */
export function tuneV8(): void {
  if (!triedMajorVersions.includes(process.versions.v8.split(".", 1)[0]!)) return;
  process.getBuiltinModule("node:v8").setFlagsFromString(flags.join(" "));
}
