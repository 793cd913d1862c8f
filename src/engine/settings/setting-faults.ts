// Validates settings, in the same words for the command line, `.irsemrc`, comments and the library.
import { chosenVersions, newestVersion, llvmVersions } from "../../llvm/version.js";
import { closest, didYouMean } from "../../source/suggest.js";
import { OwnRule } from "../own-rules.js";
import { rulesOfGroup } from "./rule-groups.js";
import { isAddedRule, type RuleSet } from "./rule-set.js";
import { ruleLevels } from "./settings.js";

export interface SettingFault {
  readonly message: string;
  readonly help?: string | undefined;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return Object.prototype.toString.call(value) === "[object Object]";
}

export function unknownRuleFault(id: string, ruleSet: RuleSet): SettingFault {
  return {
    message: `there is no rule \`${id}\``,
    help:
      didYouMean(id, [...ruleSet.ids, ...Object.keys(ruleSet.groups)]) ??
      "`irsem rules` lists the rules and their groups",
  };
}

/** What is wrong with setting or suppressing the rule or the group of this name, if anything. */
export function ruleIdFault(id: string, ruleSet: RuleSet): SettingFault | undefined {
  if (id === OwnRule.internal) return { message: `\`${id}\` reports irsem's own faults, and is always an error` };
  return ruleSet.ids.has(id) || rulesOfGroup(id, ruleSet) ? undefined : unknownRuleFault(id, ruleSet);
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
  if (chosenVersions(version).length > 0) return undefined;
  const text = String(version);
  const ends = /^(\d+)\s*(?:-|\.\.+|to)\s*(\d+)$/.exec(text)?.slice(1).sort();
  const meant = ends?.join("-") ?? parseInt(text);
  const choices = `a whole number from ${llvmVersions[0]} to ${newestVersion}, or a range of them such as 15-${newestVersion}`;
  return {
    message: `the LLVM version is ${choices}, not \`${JSON.stringify(version)}\``,
    help: chosenVersions(meant).length > 0 ? `did you mean \`${meant}\`?` : undefined,
  };
}

function describeValue(value: unknown): string {
  return Array.isArray(value)
    ? "a list"
    : value === null
      ? "null"
      : typeof value === "object"
        ? "an object"
        : `a ${typeof value}`;
}

/** What is wrong with giving these options to the rule of this id, if anything. */
export function optionsFault(id: string, given: unknown, ruleSet: RuleSet): SettingFault | undefined {
  const rule = ruleSet.rules.find((known) => known.id === id);
  if (!rule) return unknownRuleFault(id, ruleSet);
  const defaults = new Map(Object.entries(isAddedRule(rule) ? rule.options : {}));
  if (defaults.size === 0) return { message: `the rule \`${id}\` has no options` };
  if (!isRecord(given)) return { message: `the options of \`${id}\` are an object` };
  for (const [name, value] of Object.entries(given)) {
    if (!defaults.has(name)) {
      const help = didYouMean(name, defaults.keys()) ?? `its options are ${[...defaults.keys()].join(", ")}`;
      return { message: `the rule \`${id}\` has no option \`${name}\``, help };
    }
    const expected = describeValue(defaults.get(name));
    if (describeValue(value) !== expected) return { message: `the option \`${name}\` of \`${id}\` is ${expected}` };
  }
  return undefined;
}
