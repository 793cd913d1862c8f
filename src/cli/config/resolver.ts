import { dirname, relative, resolve } from "node:path";
import type { Settings } from "../../engine/settings.js";
import { UpwardSearch } from "../files/files.js";
import { ConfigFile } from "./config-file.js";
import { configName } from "./schema.js";

export interface ConfigChoice {
  /** A path, false for none, or undefined for the nearest `.irsemrc` of each file. */
  readonly config: string | false | undefined;
  readonly flags: Settings;
}

/** Finds the settings of each file. */
export class SettingsResolver {
  private readonly search = new UpwardSearch(configName);
  private readonly loaded = new Map<string, ConfigFile>();

  constructor(private readonly choice: ConfigChoice) {}

  /** Undefined if the file is ignored. @throws CommandError */
  settingsFor(path: string): Settings | undefined {
    const { config, flags } = this.choice;
    const configPath = config ?? this.search.from(dirname(resolve(path)));
    if (!configPath) return flags;
    let file = this.loaded.get(configPath);
    if (!file) {
      file = new ConfigFile(config || relative(".", configPath), flags);
      this.loaded.set(configPath, file);
    }
    return file.settingsFor(path);
  }
}
