import { RuleSet, type AddedRule } from "../engine/settings/rule-set.js";
import type { Plugin } from "./plugin.js";
import { runRules } from "./run-rules.js";

/** The rules and those of a plugin, in which `pluginFault` has found nothing. */
export function withPlugin(ruleSet: RuleSet, { name, rules }: Plugin): RuleSet {
  const added = rules.map((hooks): AddedRule => {
    const { id, summary, level = "warn", options = {} } = hooks;
    return { id: `${name}/${id}`, summary, level, options, hooks };
  });
  const pages = rules.map(({ id, summary, page = summary }) => {
    // Pages start with their id, and SARIF takes the paragraph after it.
    return [`${name}/${id}`, `# ${name}/${id}\n\n${page.trim().replace(/^# .*\n+/, "")}\n`] as const;
  });
  const readPages = (): Record<string, string> => ({ ...ruleSet.readPages(), ...Object.fromEntries(pages) });
  return new RuleSet({ ...ruleSet.groups, [name]: added }, readPages, runRules);
}
