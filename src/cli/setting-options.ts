// The options that decide which settings a file gets, which several commands share.
import type { InferredOptionTypes } from "yargs";
import { builtInRules } from "../../rules/index.js";
import type { RuleSet } from "../engine/settings/rule-set.js";
import { levelFault, ruleIdFault, versionFault } from "../engine/settings/setting-faults.js";
import type { RuleLevel } from "../engine/settings/settings.js";
import { defaultVersion, llvmVersions, newestVersion, type VersionChoice } from "../llvm/version.js";
import { valued } from "./command.js";
import { SettingsResolver, type ConfigChoice } from "./config/resolver.js";
import { CommandError, refuseIf } from "./failure.js";

export const configOptions = {
  config: { ...valued, describe: "Use this file in place of the nearest .irsemrc; --no-config uses none" },
  "allow-plugins": { type: "boolean", describe: "Load and run the plugins that the configuration names" },
} as const;

export const settingOptions = {
  "llvm-version": {
    ...valued,
    describe: `Give the verdict of this LLVM, ${llvmVersions[0]} to ${newestVersion}, or of each in a range such as 15-${newestVersion}`,
    defaultDescription: `${defaultVersion}, or the version of a newer clang that the file names`,
  },
  rule: {
    ...valued,
    array: true,
    describe: "Set the level of a rule or a group, as id=off, id=warn or id=error; may be repeated",
  },
  ...configOptions,
} as const;

export const repositoryOptions = {
  lit: { type: "boolean", describe: "Read RUN lines: pass tests that LLVM should reject, and split split-file tests" },
  link: { type: "boolean", describe: "Also compare the files as the parts of one program, as a linker would" },
  fragment: { type: "boolean", describe: "Check a pasted function or a few instructions, and take the rest as given" },
  exclude: { ...valued, array: true, describe: "Leave out the files that this glob matches; may be repeated" },
  gitignore: { type: "boolean", describe: "In folders and globs, leave out what .gitignore lists" },
  baseline: { ...valued, describe: "Report only the findings that are not in this file; --no-baseline reports all" },
} as const;

export const sourceFirstOption = {
  type: "boolean",
  describe: "In sarif, github, gitlab and compact, put each finding at the source line that its !dbg names",
} as const;

/** @param mayBeOfPlugin whether the id has to wait for `SettingsResolver.refuseUnknownRules` to be judged */
function parseRule(text: string, mayBeOfPlugin: boolean): [string, RuleLevel] {
  const [, id = "", separator, level] = /^([^=: ]*)(?:\s*([=: ])\s*(.*))?$/s.exec(text)!;
  if (separator === undefined) {
    throw new CommandError(`\`--rule ${text}\` lacks a level`, `write \`--rule ${text}=off\`, \`=warn\` or \`=error\``);
  }
  refuseIf((mayBeOfPlugin ? undefined : ruleIdFault(id, builtInRules)) ?? levelFault(level));
  if (separator !== "=") {
    throw new CommandError(`\`--rule ${text}\` needs \`=\` before the level`, `write \`--rule ${id}=${level}\``);
  }
  return [id, level as RuleLevel];
}

export function configChoiceOf(
  options: InferredOptionTypes<typeof settingOptions> & Partial<InferredOptionTypes<typeof repositoryOptions>>,
): ConfigChoice {
  const {
    config,
    exclude,
    gitignore,
    baseline,
    lit,
    link,
    fragment,
    "llvm-version": version,
    "allow-plugins": allowPlugins = false,
  } = options;
  const llvmVersion = version !== undefined && /^\d+$/.test(version) ? Number(version) : version;
  if (llvmVersion !== undefined) refuseIf(versionFault(llvmVersion));
  const rules = Object.fromEntries(
    (options.rule ?? []).flatMap((list) => list.split(",")).map((text) => parseRule(text, allowPlugins)),
  );
  return {
    config,
    exclude,
    gitignore,
    baseline,
    allowPlugins,
    flags: { llvmVersion: llvmVersion as VersionChoice | undefined, rules, lit, link, fragment },
  };
}

/** The built-in rules, and with `--allow-plugins` those that the working folder's configuration adds. */
export function rulesHere({
  config,
  "allow-plugins": allowPlugins,
}: InferredOptionTypes<typeof configOptions>): RuleSet {
  if (!allowPlugins) return builtInRules;
  return new SettingsResolver({ config, allowPlugins, flags: {} }).configOf(process.cwd())?.ruleSet ?? builtInRules;
}
