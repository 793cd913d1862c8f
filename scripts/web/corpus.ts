// Opens a sample of a folder's files in the page, and compares each file's findings, field by field, with those of
// `irsem check --format json`.
// usage: tsx scripts/web/corpus.ts FOLDER [--files N --seed TEXT]
import { isUtf8 } from "node:buffer";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual, parseArgs } from "node:util";
import type { Diagnostic } from "../../src/engine/diagnostic.js";
import { recognizeForeign } from "../../src/source/foreign.js";
import { Random } from "../differential/random.js";
import { launch, Visit } from "./browser.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { files: { type: "string", default: "120" }, seed: { type: "string", default: "1" } },
});
const [folder = "."] = positionals;
const shim = fileURLToPath(new URL("../../bin/irsem.js", import.meta.url));

/** The page rewrites or refuses other files as it opens them. It adds the notes on other versions only to short ones. */
function isTakenAsItIs(bytes: Buffer): boolean {
  return bytes.length < 2 ** 16 && isUtf8(bytes) && !/^\ufeff|\r/.test(bytes.toString()) && !recognizeForeign(bytes);
}

function checkedByCommand(paths: readonly string[], flags: readonly string[]): Map<string, Diagnostic[]> {
  const args = [shim, "check", "--no-config", "--format", "json", ...flags, ...paths];
  const { stdout } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8", maxBuffer: Infinity });
  const { files } = JSON.parse(stdout) as { files: { path: string; diagnostics: Diagnostic[] }[] };
  return new Map(files.map(({ path, diagnostics }) => [path, diagnostics]));
}

/** Keeps what the page's worker last told it, since the list shows only a part of each finding. */
const eavesdrop = `Worker = class extends Worker {
  constructor(...args) {
    super(...args);
    this.addEventListener("message", ({ data }) => {
      if (data.params?.diagnostics) window.heard = JSON.stringify(data.params.diagnostics.map((each) => each.data));
    });
  }
}`;

async function agrees({ page }: Visit, expected: readonly Diagnostic[]): Promise<boolean> {
  // The findings come twice if the notes on other versions take a while.
  for (const deadline = Date.now() + 30_000; Date.now() < deadline; await page.waitForTimeout(50)) {
    const [heard, tally] = await page.evaluate<[string, string]>(
      "[heard, document.getElementById('tally').textContent]",
    );
    if (isDeepStrictEqual(JSON.parse(heard), expected) && tally === `${expected.length}`) return true;
  }
  return false;
}

const all = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".ll"));
const sample = new Random(options.seed)
  .shuffled(all.sort())
  .filter((path) => isTakenAsItIs(readFileSync(join(folder, path))))
  .slice(0, Number(options.files));

const browser = await launch();
const context = await browser.newContext();
await context.addInitScript(eavesdrop);
const visit = await Visit.open(context);
const differing: string[] = [];
let [opened, findings] = [0, 0];
for (const [half, version] of ["", "15"].entries()) {
  const paths = sample.filter((_, index) => index % 2 === half);
  const expected = checkedByCommand(paths, version ? ["--llvm-version", version] : []);
  await visit.page.locator("#version").selectOption({ value: version });
  for (const path of paths) {
    await visit.openFile(`file-${++opened}.ll`, readFileSync(join(folder, path)));
    findings += expected.get(path)!.length;
    if (!(await agrees(visit, expected.get(path)!)))
      differing.push(`${path} differs, for LLVM ${version || "by default"}`);
  }
}
await browser.close();

for (const line of [...differing, ...visit.incidents]) console.log(line);
console.log(`${opened} files with ${findings} findings: ${differing.length} differ`);
if (differing.length + visit.incidents.length > 0 || findings === 0) process.exitCode = 1;
