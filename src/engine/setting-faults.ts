// Validates settings, in the same words for the command line, `.irsemrc`, comments and the library.
import { allRules } from "../../rules/index.js";
import { latestVersion, llvmVersions } from "../llvm/version.js";
import { closest, didYouMean } from "../source/suggest.js";
import { internalRule } from "./dispatch.js";
import { ruleLevels } from "./settings.js";

export interface SettingFault {
  readonly message: string;
  readonly help?: string | undefined;
}

const ruleIds = new Set(allRules.map(({ id }) => id));

export function unknownRuleFault(id: string): SettingFault {
  return { message: `there is no rule \`${id}\``, help: didYouMean(id, ruleIds) ?? "`irsem rules` lists the rules" };
}

/** What is wrong with setting or suppressing the rule of this id, if anything. */
export function ruleIdFault(id: string): SettingFault | undefined {
  if (id === internalRule) return { message: `\`${id}\` reports irsem's own faults, and is always an error` };
  return ruleIds.has(id) ? undefined : unknownRuleFault(id);
}

export function levelFault(level: unknown): SettingFault | undefined {
  if (ruleLevels.some((known) => known === level)) return undefined;
  const word = typeof level === "string" ? level : String(JSON.stringify(level));
  const near = ruleLevels.find((known) => word.startsWith(known)) ?? closest(word, ruleLevels);
  return {
    message: `\`${word}\` is not a level`,
    help: near ? `did you mean \`${near}\`?` : "the levels are `off`, `warn` and `error`",
  };
}

export function versionFault(version: unknown): SettingFault | undefined {
  if (llvmVersions.some((known) => known === version)) return undefined;
  const major = llvmVersions.find((known) => known === parseInt(String(version)));
  return {
    message: `the LLVM version is a whole number from ${llvmVersions[0]} to ${latestVersion}, not \`${JSON.stringify(version)}\``,
    help: major && `did you mean \`${major}\`?`,
  };
}
