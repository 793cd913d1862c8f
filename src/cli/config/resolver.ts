import { dirname, relative, resolve } from "node:path";
import { builtInRules } from "../../../rules/index.js";
import { withGroupsExpanded } from "../../engine/settings/rule-groups.js";
import { RuleSet } from "../../engine/settings/rule-set.js";
import { ruleIdFault } from "../../engine/settings/setting-faults.js";
import { mergeSettings, type FileSettings } from "../../engine/settings/settings.js";
import { CommandError, refuseIf } from "../failure.js";
import { Anchor } from "../files/anchor.js";
import { statOf, UpwardSearch, withForwardSlashes } from "../files/files.js";
import { ConfigFile, type Layer, type Sourced } from "./config-file.js";
import { GlobList, type Coverage, type Match } from "./globs.js";
import { configName } from "./schema.js";

export interface ConfigChoice {
  /** A path, false for none, or undefined for the nearest `.irsemrc` of each file. */
  readonly config: string | false | undefined;
  readonly flags: FileSettings;
  /** Globs of more files to leave out, from the working folder. */
  readonly exclude?: readonly string[] | undefined;
  /** Undefined leaves it to the configuration. */
  readonly gitignore?: boolean | undefined;
  /** A file in place of the configuration's baseline, or false for none. */
  readonly baseline?: string | false | undefined;
  /** Whether the plugins that a configuration names are loaded. If not, naming one is a fault. */
  readonly allowPlugins?: boolean | undefined;
  /** How the user can allow plugins, if not with the flag. */
  readonly pluginAdvice?: string | undefined;
}

const flagsOrigin = "the command line";

/**
 * Finds the settings of each file, and which files to leave out. It reads each configuration once: make a new one to
 * see changes. Every method throws a `CommandError` for a configuration that is wrong.
 */
export class SettingsResolver {
  /** The absolute paths of the configuration files that it has read or tried to read, extended ones included. */
  readonly configFiles = new Set<string>();
  private readonly here: Anchor;
  private readonly excluded: GlobList;
  private readonly search = new UpwardSearch(configName);
  private readonly loaded = new Map<string, ConfigFile>();
  /** Whether each holds the working folder. */
  private readonly projects = new Map<string, boolean>();
  /** By the origins of their layers, so that files with the same settings share the object. */
  private readonly merged = new Map<string, FileSettings>();

  constructor(
    private readonly choice: ConfigChoice,
    workingFolder = ".",
  ) {
    this.here = new Anchor(workingFolder);
    // Shells complete a name to an absolute path, which would otherwise be taken to start at the working folder.
    const top = withForwardSlashes(this.here.folder);
    const globs = (choice.exclude ?? [])
      .map(withForwardSlashes)
      .map((glob) => (glob.startsWith(`${top}/`) ? glob.slice(top.length) : glob));
    this.excluded = new GlobList([{ globs, origin: "--exclude", anchor: this.here }]);
  }

  /** They are the same whether or not the file is ignored. */
  settingsFor(path: string): FileSettings {
    const layers = this.layersFor(path);
    const key = layers.map(({ origin }) => origin).join("\0");
    if (!this.merged.has(key)) {
      const plugins = this.configFor(path)?.plugins;
      this.merged.set(key, mergeSettings([...layers.map(({ settings }) => settings), { plugins }]));
    }
    return this.merged.get(key)!;
  }

  /** Where the file's settings come from. Later ones win. */
  layersFor(path: string): Layer[] {
    const config = this.configFor(path);
    const settings = withGroupsExpanded(this.choice.flags, config?.ruleSet ?? builtInRules);
    return [...(config?.layersFor(resolve(path)) ?? []), { origin: flagsOrigin, settings }];
  }

  /** Names the program that a file is part of: there is one for `--link`, or else one for each configuration. */
  programOf(path: string): string | undefined {
    if (!this.settingsFor(path).link) return undefined;
    return this.choice.flags.link ? flagsOrigin : this.configFor(path)?.programOf(resolve(path));
  }

  /** The built-in rules with those of every plugin that has been loaded so far. */
  knownRules(): RuleSet {
    return RuleSet.union([builtInRules, ...[...this.loaded.values()].map(({ ruleSet }) => ruleSet)]);
  }

  /** Judges the rules that the flags name. Call it once the settings of all files have been asked for. */
  refuseUnknownRules(): void {
    for (const id of Object.keys(this.choice.flags.rules ?? {})) refuseIf(ruleIdFault(id, this.knownRules()));
  }

  private configFor(path: string): ConfigFile | undefined {
    return this.configOf(dirname(resolve(path)));
  }

  /** The glob of `--exclude` or `ignore` that leaves a file out, if one does. */
  exclusionOf(path: string): Match | undefined {
    const file = resolve(path);
    for (const list of this.ignoreListsOf(dirname(file))) {
      const match = list.match(file);
      if (match) return match;
    }
    return undefined;
  }

  /** How much of a folder is left out. */
  coverageOf(path: string): Coverage {
    const folder = resolve(path);
    for (const list of this.ignoreListsOf(folder)) {
      const coverage = list.coverage(folder);
      if (coverage !== "part") return coverage;
    }
    return "part";
  }

  /** Whether `.gitignore` counts for the entries of a folder, if anything says so. */
  gitignoreFor(folder: string): Sourced<boolean> | undefined {
    const value = this.choice.gitignore;
    return value === undefined ? this.configOf(resolve(folder))?.gitignore : { value, origin: flagsOrigin };
  }

  /** The path of the file's baseline, if anything says whether it has one. */
  baselineFor(path: string): Sourced<string | undefined> | undefined {
    const given = this.choice.baseline;
    return given === undefined ? this.configFor(path)?.baseline : { value: given || undefined, origin: flagsOrigin };
  }

  /** @param folder an absolute path */
  configOf(folder: string): ConfigFile | undefined {
    const path = this.choice.config ?? this.search.from(folder);
    return path ? this.load(path) : undefined;
  }

  /**
   * Besides the nearest list, that of a project further up counts where it ignores the inner project's `.irsemrc`,
   * unless irsem was started in the inner one. Outer lists come first, so what they ignore is never read.
   */
  private *ignoreListsOf(folder: string): Iterable<GlobList> {
    yield this.excluded;
    const { config } = this.choice;
    const paths = config === undefined ? this.projectsAround(folder) : config ? [config] : [];
    for (const [index, path] of paths.entries()) {
      const [{ ignore }, inner] = [this.load(path), paths[index + 1]];
      if (inner === undefined || ignore.match(inner)) yield ignore;
    }
  }

  /** The paths of their `.irsemrc` files, the outermost first. */
  private projectsAround(folder: string): string[] {
    const paths: string[] = [];
    for (let path = this.search.from(folder); path;) {
      paths.unshift(path);
      const project = dirname(path);
      const isOutermost = project === dirname(project) || this.holdsWorkingFolder(project);
      path = isOutermost ? undefined : this.search.from(dirname(project));
    }
    return paths;
  }

  private holdsWorkingFolder(project: string): boolean {
    if (!this.projects.has(project)) {
      this.projects.set(project, new Anchor(project).pathTo(this.here.folder, true) !== undefined);
    }
    return this.projects.get(project)!;
  }

  private load(path: string): ConfigFile {
    let file = this.loaded.get(path);
    if (!file) {
      const isNamed = path === this.choice.config;
      const name = isNamed ? path : relative(".", path);
      // A pipe that nobody named would wait for a writer for ever.
      if (!isNamed && !statOf(path)?.isFile()) throw new CommandError(`cannot read \`${name}\`: it is not a file`);
      const fallback = isNamed ? this.here : new Anchor(dirname(path));
      const { allowPlugins, pluginAdvice = "if you trust this configuration, add `--allow-plugins`" } = this.choice;
      file = new ConfigFile(name, fallback, {
        onRead: (read) => this.configFiles.add(resolve(read)),
        pluginRefusal: allowPlugins ? undefined : pluginAdvice,
      });
      this.loaded.set(path, file);
    }
    return file;
  }
}
