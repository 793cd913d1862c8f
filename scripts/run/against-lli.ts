// Runs random operations with irsem and with lli-22, and compares the bits of the results. A case in which
// irsem finds poison or a fault is left out, since lli may do anything there.
// usage: tsx scripts/run/against-lli.ts [COUNT [SEED]]
import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { run } from "../../src/index.js";
import { caseProgram, describeCase } from "./case-program.js";
import { operationCases } from "./operations.js";

const [numRuns = 3000, seed = 1] = process.argv.slice(2).map(Number);
const faultsOfOperations = ["poison-result", "oversized-shift", "division-by-zero", "division-overflow"];

const defined = fc.sample(operationCases, { numRuns, seed }).flatMap((sampled) => {
  const { outcome, stdout, files } = run(caseProgram([sampled]));
  if (outcome === "exited") return [{ sampled, printed: stdout.trimEnd() }];
  const unexpected = files[0]!.diagnostics.find(({ rule }) => !faultsOfOperations.includes(rule));
  if (unexpected) throw new Error(`${describeCase(sampled)}: ${unexpected.message}`);
  return [];
});

const input = caseProgram(defined.map(({ sampled }) => sampled));
const expected = execFileSync("lli-22", ["--jit-kind=orc", "-O0"], { input, encoding: "utf8" }).split("\n");
const different = defined.filter(({ sampled, printed }, index) => {
  if (printed !== expected[index])
    console.log(`${describeCase(sampled)}\n  irsem ${printed}\n  lli   ${expected[index]}`);
  return printed !== expected[index];
});
console.log(`${defined.length - different.length} of ${defined.length} defined operations agree, out of ${numRuns}`);
process.exitCode = different.length > 0 || defined.length < numRuns / 2 ? 1 : 0;
