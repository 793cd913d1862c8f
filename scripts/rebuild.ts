// Rewrites the .ll files of a folder as another build might: renumbered, and with their functions in another order.
// Usage: rebuild.ts FOLDER SEED
import { readFileSync, writeFileSync } from "node:fs";
import fastGlob from "fast-glob";
import { rebuilt } from "../src/testing/rebuild.js";

const [folder, seed] = process.argv.slice(2);
if (folder === undefined || seed === undefined) throw new Error("usage: rebuild.ts FOLDER SEED");
for (const path of fastGlob.sync("**/*.ll", { cwd: folder, absolute: true })) {
  writeFileSync(path, rebuilt(readFileSync(path, "latin1"), Number(seed)), "latin1");
}
