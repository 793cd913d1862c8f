import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";

/** The file itself, or the files of a folder that its labels-N.tsv calls valid. */
export function validFilesOf(path: string, llvmVersion: number): string[] {
  if (!statSync(path).isDirectory()) return [path];
  const rows = readFileSync(join(path, `labels-${llvmVersion}.tsv`), "utf8").split("\n");
  return rows
    .map((row) => row.split("\t"))
    .flatMap(([file, verdict]) => (verdict === "valid" ? join(path, file!) : []));
}
