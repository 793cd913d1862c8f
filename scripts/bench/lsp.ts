// Times the built language server from a client's side, and fails if it is past a limit. Needs clang-22 for its inputs.
// usage: npm run bench:lsp [-- --inputs FOLDER]
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { debounceMs } from "../../src/lsp/client/client.js";
import { positionOf } from "../../src/lsp/tests/cursor.js";
import { Editor } from "../../src/lsp/tests/editor.js";
import { latePhi } from "../../src/testing/modules.js";
import { makeInputs } from "./inputs.js";
import { median } from "./measure.js";

const { values: options } = parseArgs({
  options: { inputs: { type: "string", default: join(tmpdir(), "irsem-bench") } },
});

const uri = "untitled:bench";
const top = { start: { line: 0, character: 0 }, end: { line: 0, character: 0 } };

function record(what: string, value: number, unit: string, limit = Infinity): void {
  const verdict = limit === Infinity ? "" : `${value <= limit ? "within" : "PAST"} ${limit} ${unit}`;
  console.log(`${what.padEnd(64)} ${value.toFixed(0).padStart(5)} ${unit.padEnd(3)} ${verdict}`);
  if (!(value <= limit)) process.exitCode = 1;
}

async function withEditor(text: string, use: (editor: Editor) => Promise<void>): Promise<void> {
  const editor = new Editor([fileURLToPath(new URL("../../bin/irsem.js", import.meta.url)), "lsp", "--no-config"]);
  await editor.initialize();
  await editor.open(uri, text);
  await use(editor);
  await editor.quit();
}

async function timed(action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  return performance.now() - start;
}

/** Each edit types one blank at the top, which changes no finding. */
function timeDiagnostics(what: string, text: string, findings: number, edits: number, limit: number): Promise<void> {
  return withEditor(text, async (editor) => {
    const edit = async (): Promise<void> => {
      editor.edit(uri, " ", top);
      const errors = (await editor.nextDiagnostics(uri)).diagnostics.filter(({ severity }) => severity === 1);
      if (errors.length !== findings) throw new Error(`${what}: unexpected errors: ${JSON.stringify(errors)}`);
    };
    const times: number[] = [];
    while (times.length < edits) times.push((await timed(edit)) - debounceMs);
    record(`diagnostics after the debounce, ${what}: median`, median(times), "ms", limit);
    record(`  the slowest of ${edits} edits`, Math.max(...times), "ms");
  });
}

/** Hovers without a break from the start of a check until its diagnostics come. */
function timeRequestsDuringCheck(text: string): Promise<void> {
  return withEditor(text, async (editor) => {
    const position = positionOf(text, "getelementptr");
    const hover = async (): Promise<void> => {
      if (!(await editor.ask("hover", uri, { position }))) throw new Error("the hover is empty");
    };
    editor.edit(uri, " ", top);
    let isChecked = false;
    const checked = editor.nextDiagnostics(uri).then(() => (isChecked = true));
    record("first hover after an edit of large.ll, which reads it", await timed(hover), "ms");
    await sleep(debounceMs);
    const times: number[] = [];
    while (!isChecked) times.push(await timed(hover));
    await checked;
    record(
      `slowest of ${times.length} hovers while large.ll is checked`,
      times.length > 1 ? Math.max(...times) : NaN,
      "ms",
      250,
    );
  });
}

function residentMegabytes({ server }: Editor): number {
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(server.pid)], { encoding: "utf8" })) / 1024;
}

/** Every edit brings a new name, and is checked, indexed and coloured. Asking for code actions ends the debounce. */
function measureMemory(text: string): Promise<void> {
  return withEditor(`\n${text}`, async (editor) => {
    const firstLine = { start: top.start, end: { line: 1, character: 0 } };
    const samples: number[] = [];
    for (let edit = 1; edit <= 1000; edit++) {
      editor.edit(uri, `@edit${edit} = global i32 ${edit}\n`, firstLine);
      await Promise.all([
        editor.ask("codeAction", uri, { range: top, context: { diagnostics: [] } }),
        editor.ask("hover", uri, { position: top.start }),
        editor.ask("semanticTokens/range", uri, { range: firstLine }),
      ]);
      if (edit % 10 === 0) samples.push(residentMegabytes(editor));
    }
    const [early, late] = [median(samples.slice(20, 40)), median(samples.slice(80))];
    record("resident memory, 100 KB, edits 200 to 400", early, "MB");
    record("resident memory, 100 KB, edits 800 to 1000", late, "MB", Math.round(early * 1.15));
  });
}

/** The first functions of a module that come to 100 KB, with the declarations that they need. */
function extractSmall(path: string, text: string): string {
  const names = Array.from(text.matchAll(/^define .*? @([\w.]+)\(/gm), ([, name]) => `--func=${name}`);
  for (let count = 20; ; count += 5) {
    const part = execFileSync("llvm-extract-22", ["-S", ...names.slice(1, count), path, "-o", "-"], {
      encoding: "utf8",
    });
    if (part.length >= 100_000) return part;
  }
}

const [plainPath, largePath] = [join(options.inputs, "plain.ll"), join(options.inputs, "large.ll")];
if (!existsSync(plainPath) || !existsSync(largePath)) makeInputs(options.inputs);
const plain = readFileSync(plainPath, "utf8");
const small = extractSmall(plainPath, plain);
const size = `${Math.round(small.length / 1000)} KB`;

console.log(`Node ${process.versions.node}, ${cpus().length} x ${cpus()[0]?.model}`);
await timeDiagnostics(`${size}, valid`, small, 0, 41, 50);
await timeDiagnostics(`${size}, a syntax error`, `${small}@typing =`, 1, 41, 50);
await timeDiagnostics(`${size}, an error with a fix`, small + latePhi, 1, 41, 50);
await timeDiagnostics("plain.ll", plain, 0, 7, 1000);
await timeRequestsDuringCheck(readFileSync(largePath, "utf8"));
await measureMemory(small);
