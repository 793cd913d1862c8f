// Runs the bundle with V8's code cache, which spares most of the compiling at start-up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { tuneIfLong } from "./v8-flags.js";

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

// A worker has no arguments, and shares the flags of its process.
tuneIfLong(process.argv.slice(2));

// The bundle is one function expression in ASCII, so that it needs no decoding and no copy.
(script.runInThisContext() as (load: NodeJS.Require, folder: string, file: string) => void)(
  require,
  __dirname,
  bundlePath,
);
