// Asks each real llvm-as whether the tables in testdata/verdicts are right.
//   --oracle COMMAND  takes a version, reads paths, and prints a verdict for each, as in scripts/differential
//   --write           fills in the tables instead, as after a new row or a new version
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import type { LlvmVersion } from "../../src/llvm/version.js";
import { cellOf, judgedVersions, loadVerdictTables, modulesOf } from "../../src/testing/verdict-tables.js";
import { askLlvm } from "../differential/ask-llvm.js";

const { values: options } = parseArgs({ options: { oracle: { type: "string" }, write: { type: "boolean" } } });

const tables = loadVerdictTables();
const modules = tables.flatMap((table) => table.rows.flatMap((row) => modulesOf(table, row)));
const accepting = new Map<string, LlvmVersion[]>(modules.map((text) => [text, []]));
const texts = [...accepting.keys()];
const folder = mkdtempSync(join(tmpdir(), "irsem-verdicts-"));
try {
  const paths = texts.map((_, index) => join(folder, `${index}.ll`));
  paths.forEach((path, index) => writeFileSync(path, texts[index]!));
  for (const version of judgedVersions) {
    const oracle = options.oracle && `${options.oracle} ${version}`;
    for (const [index, { kind }] of (await askLlvm(paths, { version, oracle, jobs: 2, timeout: 60 })).entries()) {
      if (kind === "unknown") throw new Error(`llvm-as-${version} gives no verdict on:\n${texts[index]}`);
      if (kind === "valid") accepting.get(texts[index]!)!.push(version);
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}

let wrong = 0;
for (const table of tables) {
  const rows = table.rows.map((row) => [row[0], ...modulesOf(table, row).map((text) => cellOf(accepting.get(text)!))]);
  const lines = rows.map((row) => row.join("\t"));
  const changed = lines.filter((line, index) => line !== table.rows[index]!.join("\t"));
  if (options.write) writeFileSync(table.path, `${[table.head.join("\t"), ...lines].join("\n")}\n`);
  else for (const line of changed) console.log(`${table.name} should say: ${line}`);
  wrong += changed.length;
}
console.log(`${texts.length} modules under ${judgedVersions.length} versions: ${wrong} rows differ from the tables`);
process.exitCode = texts.length === 0 || (wrong > 0 && !options.write) ? 1 : 0;
