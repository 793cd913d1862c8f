// Links generated programs with irsem and with llvm-link. The two have to refuse the same ones, and keep the same definitions.
// usage: tsx scripts/link/main.ts [COUNT [SEED]]
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { builtInRules } from "../../rules/index.js";
import { isDefinition } from "../../src/analysis/link/choice.js";
import { Program } from "../../src/analysis/link/program.js";
import { Checker } from "../../src/engine/checker.js";
import { defaultVersion } from "../../src/llvm/version.js";
import { checkProgram } from "../../src/testing/check-program.js";
import { environment } from "../differential/processes.js";
import { Random } from "../differential/random.js";
import { generateProgram, type GeneratedProgram } from "./programs.js";

const refusingRules = ["duplicate-symbol", "conflicting-flags"];
const scratch = mkdtempSync(join(tmpdir(), "irsem-link-"));
process.once("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** `refused`, or for each shared definition its name and the position of the module that it comes from. */
type Outcome = string;

const listed = (origins: readonly string[]): Outcome => `kept ${origins.toSorted().join(", ")}`;

function askLlvm(program: GeneratedProgram): { outcome: Outcome; stderr: string } {
  const paths = program.map((_, position) => join(scratch, `${position}.ll`));
  for (const [position, path] of paths.entries()) writeFileSync(path, program[position]!);
  const options = { encoding: "utf8", env: environment, timeout: 60_000 } as const;
  const { error, status, stdout, stderr } = spawnSync(`llvm-link-${defaultVersion}`, ["-S", ...paths], options);
  if (error) throw error;
  if (status === null) return { outcome: "crashed", stderr };
  if (status !== 0) return { outcome: "refused", stderr };
  const shared = stdout
    .split("\n")
    .filter((line) => !/\b(internal|private|external|available_externally|declare)\b/.test(line));
  const origins = shared.flatMap((line) => /@([\w.]+).*section "in\.(\d)"/.exec(line)?.slice(1).join(" of ") ?? []);
  return { outcome: listed(origins), stderr };
}

const checker = new Checker(builtInRules, { llvmVersion: defaultVersion, link: true });

function askIrsem(program: GeneratedProgram): Outcome {
  const sources = program.map((text) => Buffer.from(text));
  const diagnostics = checkProgram(sources, defaultVersion, []).flatMap((result) => result.diagnostics);
  const error = diagnostics.find(({ severity }) => severity === "error");
  if (error) return `an error in one file: ${error.message}`;
  if (diagnostics.some(({ rule }) => refusingRules.includes(rule))) return "refused";
  const files = sources.map((source, position) => ({ path: `${position}`, summary: checker.inspect(source).summary }));
  const linked = new Program(files);
  const held = [...linked.resolution.definitions.values()]
    .flat()
    .filter(isDefinition)
    .map((symbol) => linked.locate(symbol));
  const marked = held.filter(({ file, item }) => {
    return program[Number(file.path)]!.split("\n")[item.range.start.line - 1]!.includes('section "in.');
  });
  return listed(marked.map(({ file, item }) => `${item.name} of ${file.path}`));
}

const [count = 200, seed = 1] = process.argv.slice(2).map(Number);
const tally = { accepted: 0, refused: 0, crashed: 0, disagreements: 0 };
for (let index = 0; index < count; index++) {
  const program = generateProgram(new Random(`link ${seed} ${index}`));
  const { outcome, stderr } = askLlvm(program);
  const ours = askIrsem(program);
  tally[outcome === "refused" || outcome === "crashed" ? outcome : "accepted"]++;
  if (outcome === ours || outcome === "crashed") continue;
  tally.disagreements++;
  console.log(`; --- program ${index}\n; llvm-link: ${outcome} ${stderr.split("\n", 1)}\n; irsem: ${ours}`);
  console.log(program.join("; +++\n"));
}
console.log(
  `llvm-link accepts ${tally.accepted}, refuses ${tally.refused} and crashes on ${tally.crashed}; irsem disagrees on ${tally.disagreements}`,
);
const hasJudged = tally.accepted > 0 && tally.refused > 0 && tally.crashed < count / 10;
process.exitCode = tally.disagreements > 0 || !hasJudged ? 1 : 0;
