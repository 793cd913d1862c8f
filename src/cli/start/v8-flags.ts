import { statSync } from "node:fs";

/** Together these about halve the CPU time on large modules. They change speed, and never a result. */
const flags = ["--no-allocation-site-pretenuring", "--no-turbo-loop-peeling", "--max-inlined-bytecode-size=60"];

/** V8 complains on standard error of a flag that it does not know, so they are set only where they were tried. */
const triedMajorVersions = ["11"];

/** Less than this is checked before V8 optimizes much. */
export const bytesWorthTuning = 2 ** 18;

/** Below this, touching the 32 MB that V8's young generation grows to takes longer than the collections that it spares. */
const bytesWorthGrowing = 12 * 2 ** 20;

/** How much there is to check, as guessed from the bare arguments. Infinite unless they name the files. */
export function expectedBytes([command, ...args]: readonly string[]): number {
  if (command !== "check") return 0;
  let bytes: number | undefined;
  for (const argument of args) {
    try {
      const stats = statSync(argument, { throwIfNoEntry: false });
      if (!stats) continue;
      bytes = (bytes ?? 0) + stats.size;
      if (!stats.isFile() || bytes >= bytesWorthGrowing) return Infinity;
    } catch {
      // The command reports what it cannot read.
    }
  }
  return bytes ?? Infinity;
}

/**
 * Call this before any code gets hot: V8 aborts if the limit on inlining changes while its optimizer is at work. Code
 * that is loaded afterwards, Node's own too, cannot use its code cache, so short runs do better without.
 */
export function tuneV8(bytes: number): void {
  if (!triedMajorVersions.includes(process.versions.v8.split(".", 1)[0]!)) return;
  const chosen = bytes < bytesWorthGrowing ? [...flags, "--semi-space-growth-factor=1"] : flags;
  process.getBuiltinModule("node:v8").setFlagsFromString(chosen.join(" "));
}
