// Runs the bundle with V8's code cache, which spares most of the compiling at start-up.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import { isMainThread } from "node:worker_threads";
import { CodeCache } from "./code-cache.js";
import { isLong } from "./tune.js";

/** A hash of each bundle's text, which the build fills in. */
declare const bundleHashes: { readonly cli: string; readonly run: string };

const [, , command] = process.argv;
const bundleName = command === "run" ? "run" : "cli";
const isTuned = isLong || !isMainThread;
const flagsTag = isTuned ? process.getBuiltinModule("node:v8").cachedDataVersionTag() : "plain";
const cache = new CodeCache(__dirname, `${bundleHashes[bundleName]}-${flagsTag}`);
const cachedData = cache.read();
const bundlePath = join(__dirname, `${bundleName}.bundle`);
const script = new Script(readFileSync(bundlePath).toString("latin1"), { filename: bundlePath, cachedData });

// Only a command that has done its job has compiled the functions that the next one needs.
if ((command === "check" || command === "run") && (!cachedData || script.cachedDataRejected)) {
  process.once("exit", (code) => code !== 2 && cache.write(script));
}

/** One function expression in ASCII, so that it needs no decoding and no copy. It starts its workers on `file`. */
type Bundle = (load: NodeJS.Require, file: string) => void;

(script.runInThisContext() as Bundle)(require, __filename);
