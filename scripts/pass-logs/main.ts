// Holds `--pass-log` to what the real tools write: silence on each log and on its cut-off copies, and one finding, at
// the right line and pass, for a fault that is put into one dump.
// Usage: main.ts FOLDER, which holds the logs and takes the changed copies.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Diagnostic } from "../../src/index.js";

interface Planted {
  readonly line: number;
  readonly header: string;
}

interface Report {
  readonly files: readonly { readonly path: string; readonly diagnostics: readonly Diagnostic[] }[];
  readonly failures: readonly unknown[];
}

const faults = ["%planted = add i32 %planted, 1", "%planted = zext i32 0 to i8", "%planted = fadd i32 1, 2"];
const folder = process.argv[2]!;
const expected = new Map<string, Planted | undefined>();

function add(name: string, text: string, planted?: Planted): void {
  writeFileSync(join(folder, name), text, "latin1");
  expected.set(name, planted);
}

/** For each kind of dump that the log has, the place of a branch in the middle one of that kind. */
function placesIn(lines: readonly string[]): Planted[] {
  const byKind = new Map<string, Planted[]>();
  let [header, kind] = ["", ""];
  // The tool's own output follows the last dump.
  const end = lines.findLastIndex((line) => line.includes("*** IR Dump "));
  for (const [index, line] of lines.slice(0, end).entries()) {
    if (line.includes("*** IR Dump "))
      [header, kind] = [line, `${line.includes(" Before ")} ${line.includes(" on (")}`];
    else if (/^; (?:ModuleID|Loop:|Exit blocks)/.test(line)) kind += line.slice(0, 6);
    else if (/^ {2,3}br /.test(line) && !byKind.get(kind)?.push({ line: index + 1, header })) {
      byKind.set(kind, [{ line: index + 1, header }]);
    }
  }
  // In LLVM 16, one more dump may come after that output.
  const inDumps = [...byKind].filter(([name]) => !name.includes("; Modu; Modu"));
  return inDumps.map(([, places]) => places[places.length >> 1]!);
}

for (const name of readdirSync(folder)) {
  const text = readFileSync(join(folder, name), "latin1");
  const lines = text.split("\n");
  const places = placesIn(lines);
  if (places.length === 0) throw new Error(`${name} has no dump with a branch`);
  expected.set(name, undefined);
  for (const [index, place] of places.entries()) {
    const fault = /^ */.exec(lines[place.line - 1]!)![0] + faults[index % faults.length];
    add(`${name}.fault-${index}`, lines.toSpliced(place.line - 1, 0, fault).join("\n"), place);
    add(`${name}.lines-${index}`, `${lines.slice(0, place.line).join("\n")}\n`);
  }
  add(`${name}.cut`, text.slice(0, text.length / 3));
}

const irsem = fileURLToPath(new URL("../../bin/irsem.js", import.meta.url));
const options = ["check", "--no-config", "--pass-log", "--format=json", "--output=report.json"];
spawnSync(process.execPath, [irsem, ...options, ...expected.keys()], { cwd: folder });
const { files, failures } = JSON.parse(readFileSync(join(folder, "report.json"), "utf8")) as Report;

function isRight(diagnostics: readonly Diagnostic[], planted: Planted | undefined): boolean {
  if (!planted || diagnostics.length !== 1) return !planted && diagnostics.length === 0;
  const [{ span, pass }] = diagnostics as [Diagnostic];
  const moment = pass!.before ? `Before ${pass!.before} ` : pass!.after ? `After ${pass!.after} ` : "At Start";
  return span.start.line === planted.line && planted.header.includes(moment);
}

const wrong = files.filter(({ path, diagnostics }) => !isRight(diagnostics, expected.get(path)));
for (const { path, diagnostics } of wrong) console.log(path, expected.get(path), diagnostics.slice(0, 2));
for (const failure of failures) console.log(failure);
const planted = [...expected.values()].filter(Boolean).length;
console.log(`${files.length - wrong.length} of ${expected.size} logs are judged right; ${planted} have a fault`);
if (planted === 0 || wrong.length > 0 || files.length !== expected.size) process.exitCode = 1;
