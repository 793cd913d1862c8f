// A group's name stands for all its rules, wherever a rule id is taken.
import { OwnRule } from "../own-rules.js";
import type { RuleSet } from "./rule-set.js";
import type { Settings } from "./settings.js";

/** The ids that a group's name stands for. Undefined for any other word, and for a name that is also a rule's id. */
export function rulesOfGroup(name: string, { groups, ids }: RuleSet): string[] | undefined {
  if (ids.has(name) || !Object.hasOwn(groups, name)) return undefined;
  return groups[name]!.map(({ id }) => id).filter((id) => id !== OwnRule.internal);
}

/** The same settings by rule id alone. A rule's own id wins over its group, whichever was written first. */
export function withGroupsExpanded<Given extends Settings>(settings: Given, ruleSet: RuleSet): Given {
  const entries = Object.entries(settings.rules ?? {});
  const byGroup = entries.flatMap(
    ([name, level]) => rulesOfGroup(name, ruleSet)?.map((id) => [id, level] as const) ?? [],
  );
  const byId = entries.filter(([name]) => !rulesOfGroup(name, ruleSet));
  return { ...settings, rules: Object.fromEntries([...byGroup, ...byId]) };
}
