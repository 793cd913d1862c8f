import { readFileSync } from "node:fs";
import { dirname, relative, resolve } from "node:path";
import { mergeSettings, type Settings } from "../../engine/settings.js";
import { cannot, CommandError } from "../failure.js";
import { withForwardSlashes } from "../files/files.js";
import { globMatcher } from "./globs.js";
import { parseConfig } from "./parse.js";
import type { Config } from "./schema.js";

function readConfig(path: string): Config {
  try {
    return parseConfig(path, readFileSync(path));
  } catch (error) {
    throw error instanceof CommandError ? error : new CommandError(cannot("read", path, error));
  }
}

/** One `.irsemrc`, with the command line's settings on top. */
export class ConfigFile {
  private readonly folder: string;
  private readonly config: Config;
  private readonly isIgnored: (path: string) => boolean;
  private readonly overrideMatchers: readonly ((path: string) => boolean)[];
  /** By which overrides apply. */
  private readonly known = new Map<string, Settings>();

  /** @throws CommandError */
  constructor(
    path: string,
    private readonly flags: Settings,
  ) {
    this.folder = dirname(resolve(path));
    this.config = readConfig(path);
    this.isIgnored = globMatcher(this.config.ignore);
    this.overrideMatchers = this.config.overrides.map(({ files }) => globMatcher(files));
  }

  /** Undefined if the file is ignored. */
  settingsFor(file: string): Settings | undefined {
    // Wildcards do not match `..`, and a glob without a slash applies to files outside the folder too.
    const path = withForwardSlashes(relative(this.folder, file)).replace(/^(?:\.\.\/)+/, "\0/");
    if (this.isIgnored(path)) return undefined;
    const applying = this.overrideMatchers.map((matches) => matches(path));
    const key = applying.join();
    if (!this.known.has(key)) {
      const overrides = this.config.overrides.filter((_, index) => applying[index]);
      this.known.set(key, mergeSettings([this.config, ...overrides, this.flags]));
    }
    return this.known.get(key);
  }
}
