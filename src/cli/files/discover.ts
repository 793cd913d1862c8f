// Turns the paths, folders and globs of the command line into a sorted list of files.
import { lstatSync, statSync, type BigIntStats, type Dirent } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import type { Failure } from "../../report/reporter.js";
import { SettingsResolver } from "../config/resolver.js";
import { cannot, CommandError } from "../failure.js";
import { expandGlob } from "./expand-glob.js";
import { identityOf, identityOfStream, realPathOf, standardInput, statOf, withForwardSlashes } from "./files.js";
import { Gitignore } from "./gitignore.js";
import { lostByte, onDisk, readFolder } from "./names.js";
import { PassedOver } from "./passed-over.js";
import { withBracesExpanded } from "./patterns.js";

export interface Input {
  /** As it was given, and as reports name it. */
  readonly path: string;
  /** In bytes; undefined for standard input, a pipe or a device. */
  readonly size: number | undefined;
  /** The same for all names of one file; undefined for a pipe or a device. */
  readonly identity: string | undefined;
}

export function inputAt(path: string, stats?: BigIntStats): Input {
  if (path === standardInput) return { path, size: undefined, identity: identityOfStream(0) };
  stats ??= statSync(onDisk(path), { bigint: true });
  return { path, size: stats.isFile() ? Number(stats.size) : undefined, identity: identityOf(stats) };
}

export interface Discovered {
  readonly inputs: Input[];
  /** The files that were named and are ignored. */
  readonly ignoredInputs: Input[];
  readonly failures: Failure[];
  /** Whether an argument led to a file that is left out. */
  readonly hasIgnored: boolean;
  readonly notices: string[];
}

const extension = ".ll";
const skippedFolders = ["node_modules", ".git"];

function entryPath(folder: string, name: string): string {
  return folder === "" ? name : withForwardSlashes(folder).replace(/\/*$/, "/") + name;
}

class Discovery {
  /** By real path. */
  readonly inputs = new Map<string, Input>();
  readonly ignoredInputs: Input[] = [];
  /** By message. */
  readonly failures = new Map<string, Failure>();
  readonly passedOver = new PassedOver();
  hasIgnored = false;
  /** Whether the current argument has led to anything, be it ignored or unreadable. */
  private hasMatched = false;
  /** Whether it has passed over a folder unread. */
  private hasPruned = false;
  /** The folders that the current argument has walked. */
  private readonly walked = new Set<string>();
  private readonly gitignore = new Gitignore();

  constructor(private readonly resolver: SettingsResolver) {}

  async addArgument(argument: string): Promise<void> {
    if (argument === standardInput) return void this.inputs.set(argument, inputAt(argument));
    await this.search(argument);
    if (!this.hasMatched && this.hasPruned) {
      // Only a look into the ignored folders tells an argument whose files are all ignored from a mistyped one.
      const unfiltered = new Discovery(new SettingsResolver({ config: false, flags: {} }));
      await unfiltered.search(argument);
      if (unfiltered.hasMatched) this.noteIgnored();
    }
    if (!this.hasMatched) this.fail(argument, `no \`${extension}\` file was found for \`${argument}\``);
  }

  private async search(argument: string): Promise<void> {
    this.hasMatched = this.hasPruned = false;
    this.walked.clear();
    // A file may be called `a[1].ll`, so only what does not exist is a pattern.
    if (!/[*?[{]/.test(argument) || statOf(argument)) this.addNamed(argument);
    else for (const glob of withBracesExpanded(withForwardSlashes(argument))) await this.addGlob(glob);
  }

  private addNamed(path: string): void {
    try {
      const stats = statSync(onDisk(path), { bigint: true });
      if (stats.isDirectory()) this.addFolder(path === "." ? "" : path);
      else if (this.isExcluded(path)) this.ignoredInputs.push(inputAt(path, stats));
      else this.addFile(inputAt(path, stats));
    } catch (error) {
      if (error instanceof CommandError) throw error;
      const advice = path.includes(lostByte) ? "; its name may not be UTF-8, so give irsem its folder" : "";
      if (!isLink(path) || !this.isExcluded(path)) this.fail(path, cannot("read", path, error) + advice);
    }
  }

  private async addGlob(glob: string): Promise<void> {
    const entriesOf = (folder: string): Dirent[] => (isFolder(folder) ? this.entriesOf(folder, glob) : []);
    const namesExtension = basename(glob).includes(".");
    for (const path of await expandGlob(glob, entriesOf)) {
      if (isFolder(path)) this.addFolder(path);
      else if (glob.endsWith("/") || !statOf(path, lstatSync)) continue;
      else if (namesExtension || path.endsWith(extension)) this.addFound(path);
      else this.noteIfBitcode(path);
    }
  }

  /** Links to folders are not followed, as in git, so there are no loops. */
  private addFolder(top: string): void {
    const folders = [top];
    for (const folder of folders) {
      if (this.walked.has(folder)) continue;
      this.walked.add(folder);
      for (const entry of this.entriesOf(folder)) {
        const path = entryPath(folder, entry.name);
        if (entry.isDirectory()) folders.push(path);
        else if (entry.name.endsWith(extension)) this.addFound(path);
        else this.noteIfBitcode(path);
      }
    }
  }

  /** In order; none for a folder that is ignored. @param glob lets in the skipped folders that it spells out */
  private entriesOf(folder: string, glob = ""): Dirent[] {
    const coverage = this.resolver.coverageOf(folder);
    this.hasPruned ||= coverage !== "part";
    if (coverage === "all") return [];
    const path = folder || ".";
    let entries: Dirent[] = [];
    try {
      entries = readFolder(path);
    } catch (error) {
      if (coverage === "part") this.fail(path, cannot("read", path, error));
    }
    return entries
      .filter((entry) => !skippedFolders.includes(entry.name) || glob.includes(entry.name))
      .filter((entry) => !entry.isDirectory() || !this.isGitignored(entryPath(folder, entry.name), true))
      .sort((left, right) => (left.name < right.name ? -1 : 1));
  }

  /** What nobody named has to be a regular file: reading a pipe could wait for ever. */
  private addFound(path: string): void {
    if (this.isExcluded(path) || this.isGitignored(path, false)) return;
    try {
      const stats = statSync(onDisk(path), { bigint: true });
      if (stats.isFile()) this.addFile(inputAt(path, stats));
      else if (!stats.isDirectory()) this.passedOver.pipes.add(path);
    } catch (error) {
      this.fail(path, cannot("read", path, error));
    }
  }

  private noteIfBitcode(path: string): void {
    if (!path.endsWith(".bc") || this.resolver.exclusionOf(path) || this.isListedByGit(path, false)) return;
    this.passedOver.bitcode.add(path);
  }

  /** A file's own name wins over a link to it, whose settings may differ. */
  private addFile(input: Input): void {
    this.hasMatched = true;
    const real = realPathOf(input.path);
    const first = this.inputs.get(real);
    const isOwnName = ({ path }: Input): boolean => resolve(realPathOf(dirname(path)), basename(path)) === real;
    if (!first || (!isOwnName(first) && isOwnName(input))) this.inputs.set(real, input);
  }

  private isExcluded(path: string): boolean {
    return this.resolver.exclusionOf(path) !== undefined && this.noteIgnored();
  }

  private isListedByGit(path: string, isFolder: boolean): boolean {
    if (!this.resolver.gitignoreFor(dirname(path))?.value) return false;
    return this.gitignore.match(resolve(path), isFolder) !== undefined;
  }

  private isGitignored(path: string, isFolder: boolean): boolean {
    if (!this.isListedByGit(path, isFolder)) return false;
    return isFolder ? (this.hasPruned = true) : this.noteIgnored();
  }

  private noteIgnored(): true {
    return (this.hasMatched = this.hasIgnored = true);
  }

  private fail(path: string, message: string): void {
    this.hasMatched = true;
    this.failures.set(message, { path, message });
  }
}

function isFolder(path: string): boolean {
  return statOf(path || ".")?.isDirectory() ?? false;
}

function isLink(path: string): boolean {
  return statOf(path, lstatSync)?.isSymbolicLink() ?? false;
}

/** A file that is named twice, by whatever path, is listed once. @throws CommandError for a wrong configuration */
export async function discover(names: readonly string[], resolver: SettingsResolver): Promise<Discovered> {
  const discovery = new Discovery(resolver);
  for (const name of names) await discovery.addArgument(name);
  const { inputs, ignoredInputs, failures, hasIgnored, passedOver } = discovery;
  const sorted = [...inputs.values()].sort((left, right) => (left.path < right.path ? -1 : 1));
  const notices = passedOver.notices(sorted.map(({ path }) => path));
  return { inputs: sorted, ignoredInputs, failures: [...failures.values()], hasIgnored, notices };
}
