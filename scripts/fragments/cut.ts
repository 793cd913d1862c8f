// Cuts functions and runs of instructions out of valid modules, and checks each as a fragment. A piece must get no
// finding that its module lacks, and a fault that is planted in it, and that `llvm-as` rejects, must be found.
// It runs the build in dist/.
//   --llvm N       the version, 22 by default
//   --every N      takes each Nth file of a folder only
//   --functions N  takes at most so many functions of a file
//   --plant N      plants each kind of fault so many times
// Each other argument is a file, or a folder with a labels-N.tsv, whose valid files are taken.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import type * as library from "../../src/index.js";
import type { Diagnostic, LlvmVersion } from "../../src/index.js";
import { validFilesOf } from "../model/valid-files.js";
import { functionsIn, runsIn, thinnedOut, type Piece } from "./pieces.js";
import { slips } from "./slips.js";

const { check } = (await import(new URL("../../dist/index.js", import.meta.url).href)) as typeof library;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    llvm: { type: "string", default: "22" },
    every: { type: "string", default: "1" },
    functions: { type: "string", default: "12" },
    plant: { type: "string", default: "0" },
  },
});
const llvmVersion = Number(options.llvm) as LlvmVersion;
const plantings = new Map(Object.keys(slips).map((name) => [name, 0]));
const totals = { pieces: 0, errors: 0, warnings: 0, planted: 0, missed: 0 };

let seed = 1;
const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
const bytesOf = (lines: readonly string[]): Buffer => Buffer.from(`${lines.join("\n")}\n`, "latin1");

function findingsIn(lines: readonly string[], fragment: boolean): readonly Diagnostic[] {
  return check(bytesOf(lines), {
    llvmVersion,
    fragment,
    rules: { "unreachable-block": "warn" },
  }).diagnostics;
}

function isRejected(lines: readonly string[]): boolean {
  const { error, status, stderr } = spawnSync(`llvm-as-${llvmVersion}`, ["--disable-output"], {
    input: bytesOf(lines),
  });
  // It aborts on a fault in a module that has debug info.
  if (status === 1 || stderr?.includes("Broken module")) return true;
  if (status !== 0) throw error ?? new Error("llvm-as crashed");
  return false;
}

/** @param known the rules that warn of the whole module */
function isExcused({ rule, severity }: Diagnostic, known: ReadonlySet<string>): boolean {
  // A fragment is taken to be code that can be reached, with debug info that LLVM keeps.
  if (rule === "dominance") return known.has("unreachable-block");
  if (rule.startsWith("debug-") && known.has("debug-version")) return true;
  // Some warnings are given only at their first place.
  return severity === "warning" && known.has(rule);
}

function checkPiece(path: string, lines: readonly string[], { first, end }: Piece, known: ReadonlySet<string>): void {
  totals.pieces++;
  for (const found of findingsIn(lines.slice(first, end), true)) {
    if (isExcused(found, known)) continue;
    const { rule, severity, message, span } = found;
    totals[severity === "error" ? "errors" : "warnings"]++;
    console.log(`false ${severity} [${rule}] ${path}:${first + span.start.line} in ${first + 1}-${end}: ${message}`);
  }
}

function plantIn(path: string, lines: readonly string[], pieces: readonly Piece[]): void {
  for (const [name, slip] of Object.entries(slips)) {
    if (plantings.get(name)! >= Number(options.plant)) continue;
    const holds = (index: number) => (piece: Piece) => piece.first <= index && index < piece.end;
    const index = lines.findIndex((line, at) => slip(line) !== line && pieces.some(holds(at)));
    const broken = index < 0 ? undefined : lines.with(index, slip(lines[index]!));
    if (!broken || !isRejected(broken)) continue;
    plantings.set(name, plantings.get(name)! + 1);
    for (const { first, end } of pieces.filter(holds(index))) {
      totals.planted++;
      const found = findingsIn(broken.slice(first, end), true);
      if (
        found.some(({ severity, span }) => severity === "error" && Math.abs(first + span.start.line - index - 1) <= 1)
      )
        continue;
      totals.missed++;
      console.log(`missed [${name}] ${path}:${index + 1} in ${first + 1}-${end}`);
    }
  }
}

function cut(path: string): void {
  const lines = readFileSync(path, "latin1").split(/\r?\n/);
  const whole = findingsIn(lines, false);
  if (whole.some(({ severity }) => severity === "error")) return;
  const known = new Set(whole.map(({ rule }) => rule));
  const all = functionsIn(lines);
  const functions = all.filter((_, index) => index % Math.ceil(all.length / Number(options.functions)) === 0);
  const pieces = functions.flatMap((piece) => [piece, ...runsIn(piece, random)]);
  // Also the whole module, all of it down to a function, and all of it from a function on.
  const middle = all[all.length >> 1];
  const halves = middle
    ? [
        { first: 0, end: middle.end },
        { first: middle.first, end: lines.length },
      ]
    : [];
  for (const piece of [...pieces, ...halves, { first: 0, end: lines.length }]) checkPiece(path, lines, piece, known);
  checkPiece(path, thinnedOut(lines, random), { first: 0, end: lines.length }, known);
  plantIn(path, lines, pieces);
}

for (const given of positionals) {
  const files = validFilesOf(given, llvmVersion);
  files.filter((_, index) => index % Number(options.every) === 0).forEach(cut);
}
const unplanted = Number(options.plant) > 0 ? [...plantings].flatMap(([name, times]) => (times > 0 ? [] : name)) : [];
if (unplanted.length > 0) console.log(`never planted: ${unplanted.join(", ")}`);
const { pieces, errors, warnings, planted, missed } = totals;
console.log(
  `${pieces} fragments, ${errors} false errors, ${warnings} new warnings; ${planted} with a planted fault, ${missed} missed`,
);
process.exitCode = pieces > 0 && errors + warnings + missed + unplanted.length === 0 ? 0 : 1;
