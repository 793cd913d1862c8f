// The tables in testdata/verdicts say which versions of `llvm-as` accept each of many small modules. The corner cell is
// a module, in which the first cell of a row replaces `ROW` and the head of a column replaces `TYPE`. A `\n` is a line end.
import { readdirSync, readFileSync } from "node:fs";
import type { LlvmVersion } from "../llvm/version.js";
import { projectRoot } from "./examples.js";

const folder = `${projectRoot}testdata/verdicts/`;

export interface VerdictTable {
  readonly name: string;
  readonly path: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export function loadVerdictTables(): VerdictTable[] {
  return readdirSync(folder).map((name) => {
    const lines = readFileSync(folder + name, "utf8")
      .trimEnd()
      .split("\n");
    const [head, ...rows] = lines.map((line) => line.split("\t"));
    return { name, path: folder + name, head: head!, rows };
  });
}

/** The module of each cell of a row. */
export function modulesOf({ head: [corner, ...types] }: VerdictTable, row: readonly string[]): string[] {
  const template = corner!.replace("ROW", () => row[0]!).replaceAll("\\n", "\n");
  return types.map((type) => `${template.replaceAll("TYPE", type)}\n`);
}

/** The oldest version, and those on both sides of each change. */
export const judgedVersions: readonly LlvmVersion[] = [14, 21, 22, 23];

export function cellOf(accepting: readonly LlvmVersion[]): string {
  return accepting.join(" ") || "-";
}
