import { spawnSync } from "node:child_process";

/** The cache is taken after a run, so that it holds the functions that a typical run compiles. */
export function writeCodeCache(): void {
  const args = [
    "--require",
    "./scripts/build/save-cache.cjs",
    "bin/irsem.js",
    "check",
    "scripts/build/warm-up.ll",
    "--no-config",
    "--max-warnings=0",
  ];
  // V8 takes a cache only under the flags that it was made with, and most runs have none.
  const run = spawnSync(process.execPath, args, { encoding: "utf8", env: { ...process.env, NODE_OPTIONS: "" } });
  if (run.stderr !== "" || run.status !== 0)
    throw new Error(`the built irsem does not run:\n${run.stdout}${run.stderr}`);
}
