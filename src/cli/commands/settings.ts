import { dirname, relative, resolve } from "node:path";
import type { FileSettings } from "../../engine/settings/settings.js";
import { versionFor } from "../../engine/versions/version-choice.js";
import { defaultVersion } from "../../llvm/version.js";
import { printableAtLineStart, printableJson } from "../../report/printable.js";
import { defineCommand, valued } from "../command.js";
import type { Match } from "../config/globs.js";
import { SettingsResolver } from "../config/resolver.js";
import { CommandError, ExitCode } from "../failure.js";
import { readFile, statOf } from "../files/files.js";
import { Gitignore } from "../files/gitignore.js";
import { configChoiceOf, repositoryOptions, settingOptions } from "../setting-options.js";

interface Traced {
  readonly value: unknown;
  readonly origin: string;
}

interface Description {
  readonly path: string;
  /** Each comes after those that it extends. */
  readonly configFiles: readonly string[];
  readonly plugins: readonly string[];
  readonly ignoredBy: Match | null;
  readonly llvmVersion: Traced;
  readonly lit: Traced;
  readonly link: Traced;
  readonly gitignore: Traced;
  readonly baseline: Traced;
  /** Only the rules that something sets. */
  readonly rules: Readonly<Record<string, Traced>>;
  /** By rule id and option, as `house/max-blocks.limit`. */
  readonly ruleOptions: Readonly<Record<string, Traced>>;
}

const origin = "the default";

/** The version that judges a file for which none is chosen. */
function versionNamedBy(path: string): Traced {
  try {
    const value = statOf(path)?.isFile() ? versionFor(undefined, readFile(path)) : defaultVersion;
    return { value, origin: value === defaultVersion ? origin : "the file's `!llvm.ident`" };
  } catch {
    // A file that cannot be read has settings all the same.
    return { value: defaultVersion, origin };
  }
}

function describe(path: string, resolver: SettingsResolver): Description {
  const [file, layers] = [resolve(path), resolver.layersFor(path)];
  const trace = (read: (settings: FileSettings) => unknown, value?: unknown): Traced => {
    const layer = layers.findLast(({ settings }) => read(settings) !== undefined);
    return layer ? { value: read(layer.settings), origin: layer.origin } : { value, origin };
  };
  const gitignore = resolver.gitignoreFor(dirname(file)) ?? { value: false, origin };
  const baseline = resolver.baselineFor(path);
  const match = resolver.exclusionOf(path) ?? (gitignore.value ? new Gitignore().matchOnTheWay(file) : undefined);
  const { plugins = [], ruleOptions = {} } = resolver.settingsFor(path);
  resolver.refuseUnknownRules();
  const options = Object.entries(ruleOptions).flatMap(([id, given]) =>
    Object.keys(given).map(
      (name) => [`${id}.${name}`, trace((layer) => Reflect.get(layer.ruleOptions?.[id] ?? {}, name))] as const,
    ),
  );
  const chosenVersion = trace(({ llvmVersion }) => llvmVersion);
  const ids = [...new Set(layers.flatMap(({ settings }) => Object.keys(settings.rules ?? {})))].sort();
  return {
    path,
    configFiles: resolver.configOf(dirname(file))?.paths.map((config) => relative(".", config)) ?? [],
    plugins: plugins.map((plugin) => relative(".", plugin)),
    ignoredBy: match ? { glob: match.glob, origin: match.origin } : null,
    llvmVersion: chosenVersion.value === undefined ? versionNamedBy(path) : chosenVersion,
    lit: trace(({ lit }) => lit, false),
    link: trace(({ link }) => link, false),
    gitignore,
    baseline: { value: baseline?.value ?? false, origin: baseline?.origin ?? origin },
    rules: Object.fromEntries(ids.map((id) => [id, trace(({ rules }) => rules?.[id])])),
    ruleOptions: Object.fromEntries(options),
  };
}

function draw({ path, configFiles, plugins, ignoredBy, rules, ruleOptions, ...others }: Description): string[] {
  const rows = [
    ...Object.entries(others),
    ...Object.entries(rules).map(([id, level]) => [`rules.${id}`, level] as const),
    ...Object.entries(ruleOptions).map(
      ([name, row]) => [`ruleOptions.${name}`, { ...row, value: JSON.stringify(row.value) }] as const,
    ),
  ];
  const widthOf = (texts: string[]): number => Math.max(...texts.map(({ length }) => length));
  const nameWidth = widthOf(rows.map(([name]) => name));
  const valueWidth = widthOf(rows.map(([, { value }]) => String(value)));
  const lines = [
    `${path} is ${ignoredBy ? `left out by \`${ignoredBy.glob}\` of ${ignoredBy.origin}` : "checked"}`,
    `configuration: ${configFiles.join(", then ") || "none"}`,
    ...(plugins.length > 0 ? [`plugins: ${plugins.join(", ")}`] : []),
    "",
    ...rows.map(
      ([name, row]) => `${name.padEnd(nameWidth)}  ${String(row.value).padEnd(valueWidth)}  from ${row.origin}`,
    ),
    "",
    "every other rule has its default level, which `irsem rules` shows",
  ];
  return lines.map((line) => `${printableAtLineStart(line)}\n`);
}

export const settings = defineCommand({
  usage: "settings <file>",
  summary: "Show which settings a file gets, and where each comes from",
  options: {
    ...settingOptions,
    ...repositoryOptions,
    format: { ...valued, alias: "f", choices: ["text", "json"], default: "text", describe: "The form of the list" },
  },
  async run(options, [path, ...others], { out }) {
    if (path === undefined || others.length > 0 || statOf(path)?.isDirectory()) {
      throw new CommandError("`irsem settings` takes one file", "the file need not exist");
    }
    const description = describe(path, new SettingsResolver(configChoiceOf(options)));
    await out.write(options.format === "json" ? [printableJson(description), "\n"] : draw(description));
    return ExitCode.passed;
  },
});
