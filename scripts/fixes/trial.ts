// Brings one program to one version with the safe fixes, and compares what it then prints.
import { readFileSync, writeFileSync } from "node:fs";
import { fix } from "../../src/index.js";
import type { LlvmVersion } from "../../src/llvm/version.js";
import { complaintOf, outputOf, type Program } from "./programs.js";

export interface Trial {
  readonly program: Program;
  readonly version: LlvmVersion;
  /** What the older `opt` does to the fixed module. A wrong promise shows only under optimization. */
  readonly level: "-O0" | "-O2";
}

export interface Outcome {
  /** `refused`: irsem says that the module does not suit the version yet, so it is not run. */
  readonly verdict: "same" | "refused" | "wrong";
  readonly fixed: number;
  readonly detail?: string;
}

/** The warnings by which irsem says that a version accepts a module, and cannot compile it right. */
const refusals = new Set(["unknown-intrinsic", "layout-mismatch"]);

async function faultOf(path: string, { program, version, level }: Trial): Promise<string | undefined> {
  const complaint =
    (await complaintOf(`opt-${version}`, [`-passes=default<${level.slice(1)}>`, path, "-o", `${path}.bc`])) ??
    (await complaintOf(`llc-${version}`, [
      level,
      "-relocation-model=pic",
      "-filetype=obj",
      `${path}.bc`,
      "-o",
      `${path}.o`,
    ]));
  if (complaint) return complaint;
  const printed = (await outputOf(`${path}.o`, 60)) ?? "it does not end";
  return printed === program.printed ? undefined : `expected\n${program.printed}\nbut got\n${printed}`;
}

export async function judge(trial: Trial): Promise<Outcome> {
  const { program, version: llvmVersion } = trial;
  const { output, diagnostics, fixed } = fix(readFileSync(program.path, "utf8"), { llvmVersion });
  const path = program.path.replace(/\.ll$/, `-for-${llvmVersion}.ll`);
  writeFileSync(path, output);
  const left = diagnostics.find(({ severity, rule }) => severity === "error" || refusals.has(rule));
  if (left) return { verdict: "refused", fixed, detail: left.message };
  const changesAgain = diagnostics.some((diagnostic) => diagnostic.fix?.safe);
  const detail = changesAgain ? "a safe fix is left" : await faultOf(path, trial);
  return detail === undefined ? { verdict: "same", fixed } : { verdict: "wrong", fixed, detail };
}
