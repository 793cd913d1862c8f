import { dirname, join, resolve } from "node:path";
import type { ConfigurationFault, EditedFile, FileConfiguration } from "../../lsp/checking/configuration.js";
import { ConfigError } from "../config/parse.js";
import { SettingsResolver, type ConfigChoice } from "../config/resolver.js";
import { configName } from "../config/schema.js";
import { CommandError, reasonOf } from "../failure.js";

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
    place: { path: resolve(error.path), span },
  }));
}

const pluginAdvice =
  "if you trust this configuration, trust the workspace in VS Code, or elsewhere start `irsem lsp --allow-plugins`";

export function readConfiguration(
  choice: ConfigChoice,
  { path, workspace, allowsPlugins }: EditedFile,
): FileConfiguration {
  const allowPlugins = allowsPlugins || choice.allowPlugins;
  const resolver = new SettingsResolver({ ...choice, allowPlugins, pluginAdvice }, workspace);
  const named = choice.config ? [resolve(choice.config)] : [];
  const dependencies = (): string[] => [
    ...(choice.config === undefined ? placesAbove(path) : named),
    ...resolver.configFiles,
  ];
  try {
    const isIgnored = resolver.exclusionOf(path) !== undefined;
    const settings = resolver.settingsFor(path);
    resolver.refuseUnknownRules();
    return { settings, isIgnored, faults: [], dependencies: dependencies() };
  } catch (error) {
    const settings = new SettingsResolver({ ...choice, config: false }, workspace).settingsFor(path);
    return { settings, isIgnored: false, faults: faultsOf(error), dependencies: dependencies() };
  }
}
