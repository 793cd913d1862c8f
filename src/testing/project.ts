// Runs the built command line in a temporary folder.
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { projectRoot } from "./examples.js";

export const irsemPath = join(projectRoot, "bin/irsem.js");

export interface Run {
  readonly code: number | null;
  readonly out: string;
  readonly err: string;
}

export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "irsem-test-")));

  constructor(files: Readonly<Record<string, string | Uint8Array>> = {}) {
    onTestFinished(() => rmSync(this.root, { recursive: true }));
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  path(name: string): string {
    return join(this.root, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  /** @param args a list, or a string to split at spaces */
  run(args: string | readonly string[], options: Pick<SpawnSyncOptions, "input" | "env" | "cwd"> = {}): Run {
    const words = typeof args === "string" ? args.split(" ") : args;
    const settings = { cwd: this.root, env: {}, maxBuffer: Infinity, encoding: "utf8", ...options } as const;
    const { status, stdout, stderr } = spawnSync(process.execPath, [irsemPath, ...words], settings);
    return { code: status, out: stdout, err: stderr };
  }

  /** The files of the JSON report, each with its findings as `severity rule`. */
  findings(...args: string[]): Record<string, string[]> {
    const { files } = JSON.parse(this.run(["check", "--format", "json", ...args]).out) as {
      files: { path: string; diagnostics: { severity: string; rule: string }[] }[];
    };
    return Object.fromEntries(
      files.map(({ path, diagnostics }) => [path, diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)]),
    );
  }

  checked(...args: string[]): string[] {
    return Object.keys(this.findings(...args));
  }
}
