// Shows that memory does not grow with a pass log. The logs repeat a real one, which has a fault in one dump.
// The heap is smaller than the larger logs, so holding on to them would end the run.
import { appendFileSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { irsemCheck, measure } from "./measure.js";

const sample = readFileSync(new URL("../../testdata/pass-logs/after-all.22.txt", import.meta.url), "latin1");
// As in a long pipeline, most dumps are the same as the one before.
const dumps = sample.replace("add i32", "fadd i32").split(/^(?=; \*\*\*)/m);
const faulty = dumps.map((dump) => dump.repeat(8)).join("");
const mebibyte = faulty.repeat(Math.ceil(2 ** 20 / faulty.length));
const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [8, 32, 128];
const folder = mkdtempSync(join(tmpdir(), "irsem-bench-"));
try {
  let written = 0;
  for (const size of sizes) {
    for (; written < size; written++) appendFileSync(join(folder, "log"), mebibyte);
    const { seconds, megabytes } = measure([...irsemCheck("log", "--max-old-space-size=32"), "--pass-log"], folder, 1);
    console.log(`${size} MiB: ${seconds.toFixed(1)} s, ${megabytes.toFixed(0)} MiB of memory`);
  }
} finally {
  rmSync(folder, { recursive: true });
}
