// Asks the installed llvm-as whether testdata/ and the rule pages are right about which modules LLVM rejects.
// usage: npm run verify-examples [-- PART-OF-A-PATH]
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { builtInRules } from "../rules/index.js";
import { loadExamples, pageExamples, pagePaths, projectRoot, versionOf } from "../src/testing/examples.js";

interface Claim {
  readonly name: string;
  readonly source: Buffer | string;
  readonly version: number;
  readonly rejected: boolean;
}

const fromTestdata = loadExamples().map(({ name, source, version, expectations }): Claim => {
  return { name, source, version, rejected: expectations.some(({ severity }) => severity === "error") };
});

const pages = pagePaths();
const fromPages = builtInRules.rules.flatMap(({ id, level }) => {
  const path = pages.get(id)!;
  const page = readFileSync(projectRoot + path, "utf8");
  return (["Bad", "Good"] as const).flatMap((heading) =>
    pageExamples(page, heading).map((source): Claim => {
      const rejected = heading === "Bad" && level === "error";
      return { name: `${path}: ${heading}`, source, version: versionOf(source), rejected };
    }),
  );
});

// The judge of LLVM 23 reads only files.
const folder = mkdtempSync(join(tmpdir(), "irsem-examples-"));
const file = join(folder, "example.ll");
process.on("exit", () => rmSync(folder, { recursive: true }));

const tally = { confirmed: 0, contradicted: 0, "without a verdict": 0 };
for (const { name, source, version, rejected } of [...fromTestdata, ...fromPages]) {
  if (!name.includes(process.argv[2] ?? "")) continue;
  const env = { ...process.env, LLVM_DISABLE_SYMBOLIZATION: "1" };
  writeFileSync(file, source);
  const run = spawnSync(`llvm-as-${version}`, ["-disable-output", file], { encoding: "utf8", env });
  if (run.error) throw new Error(`llvm-as-${version} does not run: see .ci/install-tools`, { cause: run.error });
  if (run.signal && !run.stderr.includes("Broken module")) {
    tally["without a verdict"]++;
    console.log(`${name}\n  llvm-as-${version} crashes with ${run.signal}`);
  } else if (rejected === (run.status !== 0 || run.stderr.includes("ignoring invalid debug info"))) {
    tally.confirmed++;
  } else {
    tally.contradicted++;
    console.log(
      `${name}\n  llvm-as-${version} ${rejected ? "accepts it" : `says: ${run.stderr.split("\n", 2).join(" ")}`}`,
    );
  }
}
console.log(
  Object.entries(tally)
    .map(([outcome, amount]) => `${amount} ${outcome}`)
    .join(", "),
);
process.exitCode = tally.contradicted + tally["without a verdict"] > 0 || tally.confirmed === 0 ? 1 : 0;
