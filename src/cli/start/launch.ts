// Runs the bundle with V8's code cache, which spares most of the compiling at start-up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { CodeCache } from "./code-cache.js";
import { putMainThreadFirst } from "./helper-threads.js";
import { bytesWorthTuning, expectedBytes, tuneV8 } from "./v8-flags.js";

// A worker has no arguments, and shares the flags of its process.
const args = process.argv.slice(2);
const bytes = expectedBytes(args);
const isLong = bytes >= bytesWorthTuning;
if (isLong) {
  putMainThreadFirst();
  tuneV8(bytes);
}

/** A hash of each bundle's text, which the build fills in. */
declare const bundleHashes: { readonly cli: string; readonly run: string };

const bundleName = args[0] === "run" ? "run" : "cli";
const isTuned = isLong || !isMainThread;
const flagsTag = isTuned ? process.getBuiltinModule("node:v8").cachedDataVersionTag() : "plain";
const cache = new CodeCache(__dirname, `${bundleHashes[bundleName]}-${flagsTag}`);
const cachedData = cache.read();
const bundlePath = join(__dirname, `${bundleName}.bundle`);
const script = new Script(readFileSync(bundlePath).toString("latin1"), { filename: bundlePath, cachedData });

// Only a command that has done its job has compiled the functions that the next one needs.
if ((args[0] === "check" || args[0] === "run") && (!cachedData || script.cachedDataRejected)) {
  process.once("exit", (code) => code !== 2 && cache.write(script));
}

/** One function expression in ASCII, so that it needs no decoding and no copy. */
type Bundle = (load: NodeJS.Require, folder: string, file: string) => void;

(script.runInThisContext() as Bundle)(require, __dirname, bundlePath);
