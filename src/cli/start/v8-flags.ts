import { statSync } from "node:fs";

interface Tuning {
  readonly always: readonly string[];
  /** For a run of less than `bytesOfShortRun`. */
  readonly short: readonly string[];
}

/** Allocate every object young, since most die with their function, and keep the optimizer's jobs small. */
const everywhere = ["--no-allocation-site-pretenuring", "--no-turbo-loop-peeling", "--max-inlined-bytecode-size=60"];

const withOneOptimizer: Tuning = { always: everywhere, short: [] };

/** A short run is over before the code of the second, slower optimizer has paid for itself. */
const withTwoOptimizers: Tuning = {
  always: [...everywhere, "--no-maglev-inlining", "--no-maglev-loop-peeling"],
  short: ["--no-turbofan"],
};

/**
 * By V8's major version: 11 is Node 20's, and 14 Node 26's. The flags change speed, and never a result. V8 complains on
 * standard error of a flag that it does not know, so they are set only where they were tried.
 */
const tunings: Partial<Record<number, Tuning>> = {
  11: withOneOptimizer,
  12: withOneOptimizer,
  13: withTwoOptimizers,
  14: withTwoOptimizers,
};

/** Less than this is checked before V8 optimizes much. */
export const bytesWorthTuning = 2 ** 18;

const bytesOfShortRun = 12 * 2 ** 20;

/** How much there is to check, as guessed from the bare arguments. Infinite unless they name the files. */
export function expectedBytes([command, ...args]: readonly string[]): number {
  if (command !== "check") return 0;
  let bytes: number | undefined;
  for (const argument of args) {
    try {
      const stats = statSync(argument, { throwIfNoEntry: false });
      if (!stats) continue;
      bytes = (bytes ?? 0) + stats.size;
      if (!stats.isFile() || bytes >= bytesOfShortRun) return Infinity;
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
  const tuning = tunings[parseInt(process.versions.v8)];
  if (!tuning) return;
  const chosen = bytes < bytesOfShortRun ? [...tuning.always, ...tuning.short] : tuning.always;
  process.getBuiltinModule("node:v8").setFlagsFromString(chosen.join(" "));
}
