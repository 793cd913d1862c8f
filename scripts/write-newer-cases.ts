// Writes what each fix for an older LLVM should give to FOLDER/<version>-<number>.ll, for the real llvm-as to judge.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { newerCases, textOf } from "../rules/versions/tests/newer-cases.js";

const folder = process.argv[2];
if (!folder) throw new Error("usage: write-newer-cases.ts FOLDER");
newerCases.forEach(({ version, text }, index) =>
  writeFileSync(join(folder, `${version}-${index}.ll`), textOf(text, "after")),
);
