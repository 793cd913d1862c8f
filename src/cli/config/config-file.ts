import { createRequire } from "node:module";
import { basename, dirname, isAbsolute, join, resolve } from "node:path";
import { withGroupsExpanded } from "../../engine/settings/rule-groups.js";
import type { RuleSet } from "../../engine/settings/rule-set.js";
import type { SettingFault } from "../../engine/settings/setting-faults.js";
import type { FileSettings } from "../../engine/settings/settings.js";
import { PluginError, rulesWith } from "../../plugins/load.js";
import { cannot, CommandError } from "../failure.js";
import { Anchor } from "../files/anchor.js";
import { readFile, realPathOf, statOf } from "../files/files.js";
import { GlobList } from "./globs.js";
import { parseConfig, type References } from "./parse.js";
import { configName, type Config } from "./schema.js";

/** Settings that were written in one place. */
export interface Layer {
  /** The file, the override or the command line, for people. */
  readonly origin: string;
  /** By rule id, with no groups left. */
  readonly settings: FileSettings;
}

/** A setting with the place that it comes from. */
export interface Sourced<Value> {
  readonly value: Value;
  readonly origin: string;
}

export interface ConfigAccess {
  /** Is told of each file before it is read, and of a missing one. */
  readonly onRead: (path: string) => void;
  /** Undefined if plugins may be loaded. Otherwise it tells the user how to allow them. */
  readonly pluginRefusal: string | undefined;
}

interface Source {
  readonly path: string;
  readonly config: Config;
}

function besideConfig(name: string, config: string): string {
  return isAbsolute(name) ? name : join(dirname(config), name);
}

/** The file that an entry of `extends` or `plugins` names: a path from the folder of the configuration, or else a package's file. */
function locate(name: string, config: string): string {
  const path = besideConfig(name, config);
  if (/^\.\.?[/\\]/.test(name) || statOf(path)) return path;
  try {
    return createRequire(resolve(config)).resolve(name);
  } catch {
    return path;
  }
}

/** Reads a file and all that it extends, each once. */
class SourceReader {
  private readonly finished = new Map<string, readonly Source[]>();
  private readonly open = new Set<string>();

  /** The absolute paths of the plugins that the files read so far have named. */
  plugins: readonly string[] | undefined = undefined;

  constructor(private readonly access: ConfigAccess) {}

  /** The file comes last, after those that it extends. */
  read(path: string): readonly Source[] {
    const identity = realPathOf(path);
    const known = this.finished.get(identity);
    if (known) return known;
    this.access.onRead(path);
    this.open.add(identity);
    const config = parseConfig(path, bytesOf(path), this.referencesOf(path));
    const bases = [config.extends ?? []].flat().flatMap((name) => this.read(locate(name, path)));
    this.open.delete(identity);
    const sources = [...bases.filter((base, index) => bases.lastIndexOf(base) === index), { path, config }];
    this.finished.set(identity, sources);
    return sources;
  }

  private referencesOf(path: string): References {
    const knownRules = (): RuleSet => rulesWith(this.plugins);
    return {
      addBase: (name) => this.addBase(locate(name, path)),
      addPlugin: (name) => this.addPlugin(locate(name, path)),
      get ruleSet() {
        return knownRules();
      },
    };
  }

  private addPlugin(path: string): SettingFault | undefined {
    const { pluginRefusal, onRead } = this.access;
    if (pluginRefusal !== undefined) {
      return { message: "a plugin is a program, and irsem runs one only if you allow it", help: pluginRefusal };
    }
    onRead(path);
    if (!statOf(path)?.isFile()) {
      return { message: `there is no plugin \`${path}\``, help: "the path starts from the folder of this file" };
    }
    const plugins = [...new Set([...(this.plugins ?? []), realPathOf(path)])];
    try {
      rulesWith(plugins);
    } catch (error) {
      if (!(error instanceof PluginError)) throw error;
      return { message: `the plugin \`${path}\` cannot be loaded: ${error.fault.message}`, help: error.fault.help };
    }
    this.plugins = plugins;
    return undefined;
  }

  private addBase(path: string): SettingFault | undefined {
    if (this.open.has(realPathOf(path))) return { message: `\`extends\` goes in a circle, back to \`${path}\`` };
    if (statOf(path)?.isFile()) return void this.read(path);
    this.access.onRead(path);
    return { message: `there is no file \`${path}\` to extend`, help: "the path starts from the folder of this file" };
  }
}

function bytesOf(path: string): Buffer {
  try {
    return readFile(path);
  } catch (error) {
    throw new CommandError(cannot("read", path, error));
  }
}

/** One `.irsemrc`, with the files that it extends. */
export class ConfigFile {
  readonly ignore: GlobList;
  /** Its own path comes last, after those of the files that it extends. */
  readonly paths: readonly string[];
  readonly gitignore: Sourced<boolean> | undefined;
  /** Its value is a path from the working folder, or undefined for none. */
  readonly baseline: Sourced<string | undefined> | undefined;
  /** Absolute paths, with those that the extended files name. */
  readonly plugins: readonly string[] | undefined;
  readonly ruleSet: RuleSet;
  /** Later ones win. Those of overrides have `files`. */
  private readonly layers: readonly (Layer & { readonly path: string; readonly files?: GlobList })[];

  /**
   * @param fallback where globs start for a file that lies outside their own folder
   * @throws CommandError
   */
  constructor(path: string, fallback: Anchor, access: ConfigAccess) {
    const reader = new SourceReader(access);
    const sources = reader
      .read(path)
      .map(({ path: origin, config }) => ({ config, origin, anchor: new Anchor(dirname(origin)), fallback }));
    this.plugins = reader.plugins;
    this.ruleSet = rulesWith(this.plugins);
    this.ignore = new GlobList(sources.map((source) => ({ ...source, globs: source.config.ignore })));
    this.paths = sources.map(({ origin }) => origin);
    this.gitignore = sources
      .flatMap(({ config: { gitignore: value }, origin }) => (value === undefined ? [] : { value, origin }))
      .at(-1);
    this.baseline = sources
      .flatMap(({ config: { baseline }, origin }) =>
        baseline === undefined ? [] : { value: baseline ? besideConfig(baseline, origin) : undefined, origin },
      )
      .at(-1);
    this.layers = sources.flatMap((source) => [
      { path: source.origin, origin: source.origin, settings: withGroupsExpanded(source.config, this.ruleSet) },
      ...source.config.overrides.map((override, index) => ({
        path: source.origin,
        origin: `${source.origin}, override ${index + 1}`,
        settings: withGroupsExpanded(override, this.ruleSet),
        files: new GlobList([{ ...source, globs: override.files }]),
      })),
    ]);
  }

  /** @param file an absolute path */
  layersFor(file: string): Layer[] {
    return this.layers.filter(({ files }) => !files || files.match(file));
  }

  /**
   * The real path of the configuration whose program a linked file is part of. That is its own, unless it has taken
   * `link` from the `.irsemrc` of a folder above.
   */
  programOf(file: string): string {
    const decider = this.layers.findLast(({ settings, files }) => settings.link && (!files || files.match(file)));
    const own = resolve(this.paths.at(-1)!);
    const isAbove = (path: string): boolean =>
      basename(path) === configName && new Anchor(dirname(path)).pathTo(dirname(own), true) !== undefined;
    return realPathOf(this.paths.slice(this.paths.indexOf(decider?.path ?? "")).find(isAbove) ?? own);
  }
}
