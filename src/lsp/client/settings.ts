// The settings that a client sends. They go before those of a configuration file.
import { builtInRules } from "../../../rules/index.js";
import { withGroupsExpanded } from "../../engine/settings/rule-groups.js";
import { isRecord, levelFault, ruleIdFault, versionFault } from "../../engine/settings/setting-faults.js";
import type { FileSettings } from "../../engine/settings/settings.js";
import type { ConfigurationFault } from "../host.js";

export interface ClientSettings {
  /** Empty if there are faults. */
  readonly settings: FileSettings;
  readonly faults: readonly ConfigurationFault[];
}

type Judge = (value: unknown) => (ConfigurationFault | undefined)[];

const judges: Readonly<Record<string, Judge>> = {
  llvmVersion: (version) => [versionFault(version)],
  fragment: (value) => (typeof value === "boolean" ? [] : [{ message: "`fragment` is `true` or `false`" }]),
  rules: (rules) =>
    isRecord(rules)
      ? Object.entries(rules).map(([id, level]) => ruleIdFault(id, builtInRules) ?? levelFault(level))
      : [{ message: "`rules` is an object" }],
};

/** Other keys are left alone, and a null means that the key is not set. */
export function readClientSettings(given: unknown): ClientSettings {
  const entries = Object.entries(isRecord(given) ? given : {}).filter(
    ([key, value]) => Object.hasOwn(judges, key) && value !== null && value !== undefined,
  );
  const faults = entries
    .flatMap(([key, value]) => judges[key]!(value))
    .flatMap((fault) => (fault ? { ...fault, message: `in the editor's settings, ${fault.message}` } : []));
  if (faults.length > 0) return { settings: {}, faults };
  return { settings: withGroupsExpanded(Object.fromEntries(entries) as FileSettings, builtInRules), faults };
}
