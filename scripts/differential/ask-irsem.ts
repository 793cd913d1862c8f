import { resolve } from "node:path";
import { projectRoot } from "../../src/testing/examples.js";
import { run, SetupError } from "./processes.js";

interface Located {
  readonly span: { readonly start: { readonly line: number }; readonly end: { readonly line: number } };
}

/** The part of the JSON report that the comparison reads. */
export interface Diagnostic extends Located {
  readonly rule: string;
  readonly severity: string;
  readonly message: string;
  readonly related?: readonly Located[];
}

interface FileReport {
  readonly path: string;
  readonly diagnostics: readonly Diagnostic[];
}

export type IrsemVerdict =
  | { readonly kind: "checked"; readonly errors: readonly Diagnostic[] }
  | { readonly kind: "crash" | "hang"; readonly message: string };

export interface IrsemSettings {
  readonly version: number;
  readonly timeout: number;
}

function readReport(json: string): Map<string, readonly Diagnostic[]> {
  try {
    const { files } = JSON.parse(json) as { files: readonly FileReport[] };
    return new Map(files.map(({ path, diagnostics }) => [resolve(path), diagnostics]));
  } catch {
    return new Map();
  }
}

function verdictOf(diagnostics: readonly Diagnostic[]): IrsemVerdict {
  const internal = diagnostics.find(({ rule }) => rule === "internal");
  if (internal) return { kind: "crash", message: internal.message };
  return { kind: "checked", errors: diagnostics.filter(({ severity }) => severity === "error") };
}

const shim = `${projectRoot}bin/irsem.js`;

/** Fails at once if irsem cannot start, which would otherwise look like a crash on every file. */
export async function requireBuild({ timeout }: IrsemSettings): Promise<void> {
  const { status } = await run(process.execPath, [shim, "--version"], timeout);
  if (status !== 0) throw new SetupError("irsem does not start; run `npm run build`");
}

/** One verdict for each absolute path. A batch that crashes or hangs is halved until the file to blame is alone. */
export async function askIrsem(paths: readonly string[], settings: IrsemSettings): Promise<IrsemVerdict[]> {
  const options = ["--no-config", "--format", "json", "--llvm-version", String(settings.version)];
  const { timedOut, stdout, stderr } = await run(
    process.execPath,
    [shim, "check", ...options, ...paths],
    settings.timeout,
  );
  const report = readReport(stdout);
  if (paths.every((path) => report.has(path))) return paths.map((path) => verdictOf(report.get(path)!));
  if (paths.length === 1) {
    return [{ kind: timedOut ? "hang" : "crash", message: /^.*error.*$/im.exec(stderr)?.[0] ?? "no report" }];
  }
  const middle = paths.length >> 1;
  return [...(await askIrsem(paths.slice(0, middle), settings)), ...(await askIrsem(paths.slice(middle), settings))];
}
