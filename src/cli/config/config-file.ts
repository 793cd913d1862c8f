import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, isAbsolute, join, resolve } from "node:path";
import { builtInRules } from "../../../rules/index.js";
import { withGroupsExpanded } from "../../engine/rule-groups.js";
import type { SettingFault } from "../../engine/setting-faults.js";
import type { Settings } from "../../engine/settings.js";
import { cannot, CommandError } from "../failure.js";
import { Anchor } from "../files/anchor.js";
import { realPathOf, statOf } from "../files/files.js";
import { GlobList } from "./globs.js";
import { parseConfig } from "./parse.js";
import type { Config } from "./schema.js";

/** Settings that were written in one place. */
export interface Layer {
  /** The file, the override or the command line, for people. */
  readonly origin: string;
  /** By rule id, with no groups left. */
  readonly settings: Settings;
}

export interface Switch {
  readonly value: boolean;
  readonly origin: string;
}

interface Source {
  readonly path: string;
  readonly config: Config;
}

/** The file that an entry of `extends` names: a path from the extending file's folder, or else a package's file. */
function locateBase(name: string, extending: string): string {
  const path = isAbsolute(name) ? name : join(dirname(extending), name);
  if (/^\.\.?[/\\]/.test(name) || statOf(path)) return path;
  try {
    return createRequire(resolve(extending)).resolve(name);
  } catch {
    return path;
  }
}

/** Reads a file and all that it extends, each once. */
class SourceReader {
  private readonly finished = new Map<string, readonly Source[]>();
  private readonly open = new Set<string>();

  constructor(private readonly onRead: (path: string) => void) {}

  /** The file comes last, after those that it extends. */
  read(path: string): readonly Source[] {
    const identity = realPathOf(path);
    const known = this.finished.get(identity);
    if (known) return known;
    this.onRead(path);
    this.open.add(identity);
    const config = parseConfig(path, bytesOf(path), (name) => this.baseFault(locateBase(name, path)));
    const bases = [config.extends ?? []].flat().flatMap((name) => this.read(locateBase(name, path)));
    this.open.delete(identity);
    const sources = [...bases.filter((base, index) => bases.lastIndexOf(base) === index), { path, config }];
    this.finished.set(identity, sources);
    return sources;
  }

  private baseFault(path: string): SettingFault | undefined {
    if (this.open.has(realPathOf(path))) return { message: `\`extends\` goes in a circle, back to \`${path}\`` };
    if (statOf(path)?.isFile()) return undefined;
    this.onRead(path);
    return { message: `there is no file \`${path}\` to extend`, help: "the path starts from the folder of this file" };
  }
}

function bytesOf(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new CommandError(cannot("read", path, error));
  }
}

/** One `.irsemrc`, with the files that it extends. */
export class ConfigFile {
  readonly ignore: GlobList;
  /** Its own path comes last, after those of the files that it extends. */
  readonly paths: readonly string[];
  readonly gitignore: Switch | undefined;
  /** Later ones win. Those of overrides have `files`. */
  private readonly layers: readonly (Layer & { readonly files?: GlobList })[];

  /**
   * @param fallback where globs start for a file that lies outside their own folder
   * @param onRead is told of each file before it is read, and of a missing one
   * @throws CommandError
   */
  constructor(path: string, fallback: Anchor, onRead: (path: string) => void) {
    const sources = new SourceReader(onRead)
      .read(path)
      .map(({ path: origin, config }) => ({ config, origin, anchor: new Anchor(dirname(origin)), fallback }));
    this.ignore = new GlobList(sources.map((source) => ({ ...source, globs: source.config.ignore })));
    this.paths = sources.map(({ origin }) => origin);
    this.gitignore = sources
      .flatMap(({ config: { gitignore: value }, origin }) => (value === undefined ? [] : { value, origin }))
      .at(-1);
    this.layers = sources.flatMap((source) => [
      { origin: source.origin, settings: withGroupsExpanded(source.config, builtInRules) },
      ...source.config.overrides.map((override, index) => ({
        origin: `${source.origin}, override ${index + 1}`,
        settings: withGroupsExpanded(override, builtInRules),
        files: new GlobList([{ ...source, globs: override.files }]),
      })),
    ]);
  }

  /** @param file an absolute path */
  layersFor(file: string): Layer[] {
    return this.layers.filter(({ files }) => !files || files.match(file));
  }
}
