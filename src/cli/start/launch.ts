// Runs the bundle with V8's code cache, which spares most of the compiling at start-up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { startEarlyRead, type EarlyRead } from "./early-read.js";
import { putMainThreadFirst } from "./helper-threads.js";
import { bytesWorthTuning, expectedBytes, tuneV8 } from "./v8-flags.js";

// A worker has no arguments, and shares the flags of its process.
const args = process.argv.slice(2);
const bytes = expectedBytes(args);
const isLong = bytes >= bytesWorthTuning;
if (isLong) putMainThreadFirst();
const earlyRead = startEarlyRead(args);

const bundlePath = join(__dirname, "cli.bundle");

export const cachePath = join(__dirname, "cli.cache");

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

/** V8 refuses a cache from another version of itself or made with other flags, and then compiles as usual. */
export const script = new Script(readFileSync(bundlePath).toString("latin1"), {
  filename: bundlePath,
  cachedData: readCache(),
});

if (isLong) tuneV8(bytes);

/** One function expression in ASCII, so that it needs no decoding and no copy. */
type Bundle = (load: NodeJS.Require, folder: string, file: string, earlyRead: EarlyRead | undefined) => void;

(script.runInThisContext() as Bundle)(require, __dirname, bundlePath, earlyRead);
