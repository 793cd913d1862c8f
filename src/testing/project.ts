// Runs the built command line in a temporary folder.
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { onTestFinished } from "vitest";
import { projectRoot } from "./examples.js";

export const irsemPath = join(projectRoot, "bin/irsem.js");

const nobody = 65534;

export interface Run {
  readonly code: number | null;
  readonly out: string;
  readonly err: string;
}

export class Project {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), "irsem-test-")));
  private installation: Project | undefined;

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
  run(args: string | readonly string[], options: Pick<SpawnSyncOptions, "input" | "env" | "cwd" | "stdio"> = {}): Run {
    return this.spawn(irsemPath, args, options);
  }

  /** Runs as a user whom permissions bind. For root that is another user, with a copy of irsem that it can read. */
  runUnprivileged(args: string): Run {
    if (process.getuid?.() !== 0) return this.run(args);
    const copy = (this.installation ??= installCopy());
    for (const { root } of [this, copy]) chmodSync(root, statSync(root).mode | 0o755);
    const user = { uid: nobody, gid: nobody };
    // Node itself may lie in a folder that only root can enter.
    const isNodeHidden = spawnSync(process.execPath, ["--version"], user).error !== undefined;
    if (isNodeHidden) cpSync(process.execPath, copy.path("node"), { force: false });
    return this.spawn(copy.path("bin/irsem.js"), args, user, isNodeHidden ? copy.path("node") : process.execPath);
  }

  spawn(
    program: string,
    args: string | readonly string[],
    options: SpawnSyncOptions = {},
    node = process.execPath,
  ): Run {
    const words = typeof args === "string" ? args.split(" ") : args;
    const settings = { cwd: this.root, env: {}, maxBuffer: Infinity, ...options, encoding: "utf8" } as const;
    const { status, stdout, stderr } = spawnSync(node, [program, ...words], settings);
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

/** The built command line, with the one package that it loads from outside. */
function installCopy(): Project {
  const copy = new Project();
  for (const folder of ["bin", "dist"]) cpSync(projectRoot + folder, copy.path(folder), { recursive: true });
  const outfile = copy.path("node_modules/fast-glob.js");
  buildSync({ absWorkingDir: projectRoot, entryPoints: ["fast-glob"], bundle: true, platform: "node", outfile });
  return copy;
}
