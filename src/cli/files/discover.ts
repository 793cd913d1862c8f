// Turns the paths, folders and globs of the command line into a sorted list of files.
import { readdirSync, statSync, type Stats } from "node:fs";
import { basename } from "node:path";
import type { Failure } from "../../report/reporter.js";
import { cannot } from "../failure.js";
import { realPathOf, standardInput, withForwardSlashes } from "./files.js";

export interface Input {
  /** As it was given, and as reports name it. */
  readonly path: string;
  /** In bytes; undefined for standard input, a pipe or a device. */
  readonly size: number | undefined;
}

export function inputAt(path: string, stats = path === standardInput ? undefined : statSync(path)): Input {
  return { path, size: stats?.isFile() ? stats.size : undefined };
}

const extension = ".ll";
const skippedFolders = ["node_modules", ".git"];

class Discovery {
  readonly inputs: Input[] = [];
  readonly failures: Failure[] = [];
  private readonly seen = new Set<string>();
  /** Counts a file each time it is named. */
  private matches = 0;

  async addArgument(argument: string): Promise<void> {
    if (argument === standardInput) return this.addFile(inputAt(argument), argument);
    const before = this.matches;
    // A file may be called `a[1].ll`, so only what does not exist is a pattern.
    if (/[*?[{(]/.test(argument) && !statOf(argument)) await this.addGlob(argument);
    else this.addPath(argument, true);
    if (this.matches === before) this.fail(argument, `no \`${extension}\` file was found for \`${argument}\``);
  }

  private async addGlob(pattern: string): Promise<void> {
    const { default: fastGlob } = await import("fast-glob");
    const ignore = skippedFolders.filter((name) => !pattern.includes(name)).map((name) => `**/${name}/**`);
    const options = { ignore, dot: true, onlyFiles: false, followSymbolicLinks: false };
    const namesExtension = basename(pattern).includes(".");
    try {
      for (const path of fastGlob.sync(withForwardSlashes(pattern), options).sort()) {
        if (namesExtension || path.endsWith(extension) || isFolder(path)) this.addPath(path, true);
      }
    } catch (error) {
      this.fail(pattern, cannot("search", pattern, error));
    }
  }

  private addPath(path: string, entersFolder: boolean): void {
    try {
      const stats = statSync(path);
      if (!stats.isDirectory()) this.addFile(inputAt(path, stats), realPathOf(path));
      else if (entersFolder) this.addFolder(path);
    } catch (error) {
      this.fail(path, cannot("read", path, error));
    }
  }

  /** Links to folders are not followed, as in git, so there are no loops. */
  private addFolder(folder: string): void {
    const prefix = folder === "." ? "" : withForwardSlashes(folder).replace(/\/*$/, "/");
    const entries = readdirSync(folder, { withFileTypes: true });
    for (const entry of entries.sort((left, right) => (left.name < right.name ? -1 : 1))) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) {
        if (!skippedFolders.includes(entry.name)) this.addPath(path, true);
      } else if (entry.name.endsWith(extension) && (entry.isFile() || entry.isSymbolicLink())) {
        this.addPath(path, false);
      }
    }
  }

  private addFile(input: Input, identity: string): void {
    if (this.isNew(identity)) this.inputs.push(input);
  }

  private fail(path: string, message: string): void {
    if (this.isNew(message)) this.failures.push({ path, message });
  }

  private isNew(key: string): boolean {
    this.matches++;
    return this.seen.size < this.seen.add(key).size;
  }
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function isFolder(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}

/** A file that is named twice, by whatever path, is listed once. */
export async function discover(names: readonly string[]): Promise<{ inputs: Input[]; failures: Failure[] }> {
  const discovery = new Discovery();
  for (const name of names) await discovery.addArgument(name);
  const inputs = discovery.inputs.sort((left, right) => (left.path < right.path ? -1 : 1));
  return { inputs, failures: discovery.failures };
}
