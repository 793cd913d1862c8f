// Holds the language server to a sample of a labelled corpus: renaming keeps a valid file valid, by the real llvm-as,
// and no request throws in a mutant.
// usage: tsx scripts/lsp/corpus.ts FOLDER [--llvm N --files N --seed TEXT --oracle COMMAND]
import { isUtf8 } from "node:buffer";
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { LlvmVersion } from "../../src/llvm/version.js";
import { askLlvm } from "../differential/ask-llvm.js";
import { mutate, Original } from "../differential/mutators.js";
import { Random } from "../differential/random.js";
import { askEverything, renameMany } from "./sweeps.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    llvm: { type: "string", default: "22" },
    files: { type: "string", default: "150" },
    seed: { type: "string", default: "1" },
    oracle: { type: "string" },
  },
});

const [folder = "."] = positionals;
const version = Number(options.llvm) as LlvmVersion;
const largestFile = 2 ** 16;
const [renamesInFile, mutantsOfFile, positionsInMutant] = [12, 2, 8];

const valid = readFileSync(join(folder, `labels-${version}.tsv`), "utf8")
  .split("\n")
  .map((line) => line.split("\t"))
  .flatMap(([name, verdict]) => (verdict === "valid" ? name! : []));
const names = new Random(options.seed)
  .shuffled(valid)
  .filter((name) => statSync(join(folder, name)).size <= largestFile && isUtf8(readFileSync(join(folder, name))))
  .slice(0, Number(options.files));

const scratch = mkdtempSync(join(tmpdir(), "irsem-renamed-"));
const failures: string[] = [];
const tally = { renames: 0, refusals: 0, mutants: 0 };

const renamedPaths = names.map((name, index) => {
  const random = new Random(`${options.seed} ${name}`);
  const text = readFileSync(join(folder, name), "utf8");
  const renamed = renameMany(text, version, renamesInFile, random);
  tally.renames += renamed.renames;
  tally.refusals += renamed.refusals.length;
  for (const reason of new Set(renamed.refusals)) console.log(`${name}: refused: ${reason}`);

  const original = new Original(text);
  for (let round = 0; round < mutantsOfFile; round++) {
    const mutant = mutate(original, random);
    if (!mutant) break;
    tally.mutants++;
    try {
      askEverything(mutant.text, version, positionsInMutant, random);
    } catch (error) {
      failures.push(`${name}, after ${mutant.kind}: ${(error as Error).stack}`);
    }
  }
  const path = join(scratch, `${index}.ll`);
  writeFileSync(path, renamed.text);
  return path;
});

const verdicts = await askLlvm(renamedPaths, { version, oracle: options.oracle, jobs: 1, timeout: 20 });
for (const [index, { kind, message }] of verdicts.entries()) {
  if (kind !== "valid") failures.push(`${names[index]}, renamed as ${renamedPaths[index]}: ${kind}: ${message}`);
}
// A server that refused everything would keep every file valid too.
if (tally.refusals >= tally.renames / 50) failures.push("too many renames were refused");

for (const failure of failures) console.error(failure);
console.log(
  `LLVM ${version}: ${names.length} files, ${tally.renames} renames, ${tally.refusals} refused, ` +
    `${tally.mutants * positionsInMutant} positions in ${tally.mutants} mutants, ${failures.length} failures`,
);
if (failures.length > 0) process.exitCode = 1;
else rmSync(scratch, { recursive: true });
