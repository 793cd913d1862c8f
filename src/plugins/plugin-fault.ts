// A plugin is plain JavaScript, and a misspelt hook would otherwise pass every file without a word.
import type { RuleSet } from "../engine/settings/rule-set.js";
import { isRecord, levelFault, type SettingFault } from "../engine/settings/setting-faults.js";
import { didYouMean } from "../source/suggest.js";

const hookNames = ["module", "global", "function", "block", "instruction"];
const ruleKeys = ["id", "summary", "level", "page", "options", ...hookNames];

function isName(name: unknown): name is string {
  return typeof name === "string" && /^[a-z0-9]+(-[a-z0-9]+)*$/.test(name);
}

const spelling = "lower-case letters, digits and single hyphens";

function ruleFault(rule: unknown, index: number): SettingFault | undefined {
  if (!isRecord(rule) || !isName(rule.id)) return { message: `rule ${index + 1} needs an \`id\` of ${spelling}` };
  const subject = `the rule \`${rule.id}\``;
  const unknown = Object.keys(rule).find((key) => !ruleKeys.includes(key));
  if (unknown !== undefined) {
    const help = didYouMean(unknown, ruleKeys) ?? `a rule can have ${ruleKeys.join(", ")}`;
    return { message: `${subject} has the unknown key \`${unknown}\``, help };
  }
  if (typeof rule.summary !== "string" || rule.summary === "") return { message: `${subject} needs a \`summary\`` };
  if (rule.page !== undefined && typeof rule.page !== "string")
    return { message: `the \`page\` of ${subject} is a string` };
  if (rule.options !== undefined && !isRecord(rule.options))
    return { message: `the \`options\` of ${subject} are an object` };
  const hooks = hookNames.filter((name) => rule[name] !== undefined);
  const wrong = hooks.find((name) => typeof rule[name] !== "function");
  if (wrong) return { message: `the hook \`${wrong}\` of ${subject} is not a function` };
  if (hooks.length === 0) return { message: `${subject} has no hook`, help: `the hooks are ${hookNames.join(", ")}` };
  return rule.level === undefined ? undefined : levelFault(rule.level);
}

/** What keeps a value from being a plugin that can join these rules. */
export function pluginFault(plugin: unknown, { groups, ids }: RuleSet): SettingFault | undefined {
  if (!isRecord(plugin) || !Array.isArray(plugin.rules)) {
    return { message: "a plugin is an object with a `name` and a list of `rules`" };
  }
  const { name, rules } = plugin;
  if (!isName(name)) return { message: `a plugin needs a \`name\` of ${spelling}` };
  if (Object.hasOwn(groups, name) || ids.has(name))
    return { message: `the name \`${name}\` is taken by another group or rule` };
  const fault = rules.map(ruleFault).find(Boolean);
  if (fault) return fault;
  const repeated = (rules as { id: string }[]).map(({ id }) => id).find((id, index, all) => all.indexOf(id) < index);
  return repeated === undefined ? undefined : { message: `two rules have the id \`${repeated}\`` };
}
