import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { ConfigurationFault, FileConfiguration } from "../../lsp/host.js";
import { BaselineFile } from "../baseline/baseline-file.js";
import { ConfigError } from "../config/parse.js";
import { SettingsResolver, type ConfigChoice } from "../config/resolver.js";
import { configName } from "../config/schema.js";
import { CommandError, reasonOf } from "../failure.js";

export interface Place {
  /** Absolute. A buffer without a name counts as a file at the top of the workspace, which nothing ignores. */
  readonly path: string;
  readonly isNamed: boolean;
  /** The folder that stands where the command line has its working folder. */
  readonly workspace: string;
}

export interface ReadConfiguration extends FileConfiguration {
  /** Every file whose coming, change or going would change the answer. */
  readonly dependencies: readonly string[];
}

/** Asks a worker for `readConfiguration`. */
export interface ConfigurationJob {
  readonly task: "configuration";
  readonly choice: ConfigChoice;
  readonly place: Place;
}

/** Where an `.irsemrc` would count for a file, whether or not there is one. */
function placesAbove(path: string): string[] {
  const places: string[] = [];
  for (let inner = path; dirname(inner) !== inner; inner = dirname(inner))
    places.push(join(dirname(inner), configName));
  return places;
}

function faultsOf(error: unknown): ConfigurationFault[] {
  if (!(error instanceof ConfigError)) {
    return [{ message: reasonOf(error), help: error instanceof CommandError ? error.help : undefined }];
  }
  return error.diagnostics.map(({ message, help, span }) => ({
    message,
    help,
    place: { path: resolve(error.path), uri: pathToFileURL(error.path).href, span },
  }));
}

function withBaseline(configuration: ReadConfiguration, baseline: string, path: string): ReadConfiguration {
  const watching = { ...configuration, dependencies: [...configuration.dependencies, resolve(baseline)] };
  try {
    return { ...watching, settings: { ...watching.settings, known: new BaselineFile(baseline).entriesOf(path) } };
  } catch (error) {
    return { ...watching, faults: faultsOf(error) };
  }
}

const pluginAdvice =
  "if you trust this configuration, trust the workspace in VS Code, or elsewhere start `irsem lsp --allow-plugins`";

export function readConfiguration(choice: ConfigChoice, { path, workspace, isNamed }: Place): ReadConfiguration {
  const resolver = new SettingsResolver({ ...choice, pluginAdvice }, workspace);
  const named = choice.config ? [resolve(choice.config)] : [];
  const dependencies = (): string[] => [
    ...(choice.config === undefined ? placesAbove(path) : named),
    ...resolver.configFiles,
  ];
  try {
    const isIgnored = isNamed && resolver.exclusionOf(path) !== undefined;
    const settings = resolver.settingsFor(path);
    resolver.refuseUnknownRules();
    const baseline = isNamed ? resolver.baselineFor(path)?.value : undefined;
    const configuration = { settings, isIgnored, faults: [], dependencies: dependencies() };
    return baseline === undefined ? configuration : withBaseline(configuration, baseline, path);
  } catch (error) {
    const settings = new SettingsResolver({ ...choice, config: false }, workspace).settingsFor(path);
    return { settings, isIgnored: false, faults: faultsOf(error), dependencies: dependencies() };
  }
}
