import { statSync } from "node:fs";
import type { FileSettings } from "../../engine/settings/settings.js";
import type { Range } from "../../source/range.js";

export interface ConfigurationFault {
  readonly message: string;
  readonly help?: string | undefined;
  /** With an absolute path. */
  readonly place?: { readonly path: string; readonly span: Range };
}

/** What the configuration says about one file. */
export interface FileConfiguration {
  /** Those of the command line alone, if there are faults. */
  readonly settings: FileSettings;
  readonly isIgnored: boolean;
  readonly faults: readonly ConfigurationFault[];
  /** Every file whose coming, change or going would change the answer. */
  readonly dependencies: readonly string[];
}

/** A file as the editor has it. */
export interface EditedFile {
  /** Absolute. */
  readonly path: string;
  /** The folder that stands where the command line has its working folder. */
  readonly workspace: string;
  /** Whether the client lets the plugins run that a configuration names. */
  readonly allowsPlugins: boolean;
}

/** Reads the configuration of a file afresh. The command line, which knows `.irsemrc`, hands it in. */
export type ConfigurationReader = (file: EditedFile) => FileConfiguration;

function stampOf(path: string): string {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : "";
  } catch {
    return "";
  }
}

/** A file's configuration, which looks at the disk itself, since not every editor tells of changes to files. */
export class LiveConfiguration {
  current: FileConfiguration;
  private stamps: string[];

  constructor(private readonly read: () => FileConfiguration) {
    this.current = read();
    this.stamps = this.current.dependencies.map(stampOf);
  }

  /** Says whether it had to be read again. While it is broken, the last settings stay in force. */
  refresh(): boolean {
    const { dependencies, settings, isIgnored } = this.current;
    // Taken before the files are read, so that a change in between is seen the next time.
    const before = new Map(dependencies.map((path) => [path, stampOf(path)]));
    if (dependencies.every((path, index) => before.get(path) === this.stamps[index])) return false;
    const next = this.read();
    this.current = next.faults.length > 0 ? { ...next, settings, isIgnored } : next;
    this.stamps = next.dependencies.map((path) => before.get(path) ?? stampOf(path));
    return true;
  }
}
