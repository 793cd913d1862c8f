import { setFlagsFromString } from "node:v8";

/** Together these about halve the CPU time on large modules. They change speed, and never a result. */
const flags = ["--no-allocation-site-pretenuring", "--no-turbo-loop-peeling", "--max-inlined-bytecode-size=60"];

/** V8 complains on standard error of a flag that it does not know, so they are set only where they were tried. */
const triedMajorVersions = ["11", "12", "13"];

/** Code that is loaded afterwards, Node's own too, cannot use its code cache. So short runs do better without. */
export function tuneForLongRun(): void {
  if (triedMajorVersions.includes(process.versions.v8.split(".", 1)[0]!)) setFlagsFromString(flags.join(" "));
}
