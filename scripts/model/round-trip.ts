// Holds `print(parse(file))` against the file itself: `llvm-as | llvm-dis` has to give the same text for both, and a
// second round has to print the same text again. It runs the build in dist/.
//   --llvm N       the version, 22 by default
//   --every N      takes each Nth file only
//   --reprinted    starts from what LLVM prints for each file, which has the syntax of that very version
//   --cache FOLDER keeps the bitcode of each text, so that a later run assembles only what has changed
// Each other argument is a file, or a folder with a labels-N.tsv, whose valid files are taken.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { LlvmVersion } from "../../src/llvm/version.js";
import { parse, print } from "./built.js";
import { validFilesOf } from "./valid-files.js";

const neededShare = 0.999;

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    llvm: { type: "string", default: "22" },
    every: { type: "string", default: "1" },
    reprinted: { type: "boolean" },
    cache: { type: "string" },
  },
});
const llvmVersion = Number(options.llvm) as LlvmVersion;

function run(tool: string, args: readonly string[], input: Uint8Array | string = ""): Buffer {
  const { error, status, stdout, stderr } = spawnSync(`${tool}-${llvmVersion}`, args, { input, maxBuffer: 2 ** 30 });
  if (status !== 0) throw error ?? new Error(`${tool}: ${stderr.toString().split("\n", 2).join(" ")}`);
  return stdout;
}

const scratch = mkdtempSync(join(tmpdir(), "irsem-round-trip-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));

/** The judge of 23 writes no bitcode. It reads a file, and prints what `llvm-dis` would. */
const printsText = llvmVersion === 23;

function runAssembler(text: Uint8Array | string): Buffer {
  if (!printsText) return run("llvm-as", ["-o", "-"], text);
  const path = join(scratch, "module.ll");
  writeFileSync(path, text);
  return Buffer.from(run("llvm-as", ["-S", path]).toString("latin1").replaceAll(path, "module.ll"), "latin1");
}

function assemble(text: Uint8Array | string): Buffer {
  if (options.cache === undefined) return runAssembler(text);
  const path = join(options.cache, `${llvmVersion}-${createHash("sha1").update(text).digest("hex")}.bc`);
  if (!existsSync(path)) writeFileSync(path, runAssembler(text));
  return readFileSync(path);
}

function disassemble(assembled: Buffer): Buffer {
  return printsText ? assembled : run("llvm-dis", ["-o", "-"], assembled);
}

function firstDifference(expected: string, found: string): string | undefined {
  if (expected === found) return undefined;
  const [left, right] = [expected.split("\n"), found.split("\n")];
  const line = left.findIndex((text, index) => text !== right[index]);
  return `line ${line + 1}\n  - ${left[line]?.slice(0, 300)}\n  + ${right[line]?.slice(0, 300)}`;
}

function faultOf(file: string): string | undefined {
  const source = options.reprinted ? disassemble(assemble(readFileSync(file))) : readFileSync(file);
  const printed = print(parse(source, { llvmVersion }));
  const drift = firstDifference(printed, print(parse(printed, { llvmVersion })));
  if (drift) return `a second round differs at ${drift}`;
  const after = assemble(printed);
  if (after.equals(source)) return undefined;
  const before = assemble(source);
  if (before.equals(after)) return undefined;
  return firstDifference(disassemble(before).toString("latin1"), disassemble(after).toString("latin1"));
}

if (options.cache !== undefined) mkdirSync(options.cache, { recursive: true });
const files = positionals
  .flatMap((path) => validFilesOf(path, llvmVersion))
  .filter((_, index) => index % Number(options.every) === 0);
let same = 0;
for (const file of files) {
  let fault: string | undefined;
  try {
    fault = faultOf(file);
  } catch (error) {
    fault = String(error);
  }
  if (fault === undefined) same++;
  else console.log(`${file}: ${fault}`);
}
console.log(`LLVM ${llvmVersion}: ${same} of ${files.length} files come back the same`);
process.exitCode = same / files.length >= neededShare ? 0 : 1;
