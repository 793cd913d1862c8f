import { ruleGroups } from "../../rules/index.js";
import { readPages } from "../generated/pages.js";
import type { RuleLevel } from "./settings.js";

export interface RuleInfo {
  readonly id: string;
  readonly group: string;
  /** The default. `error` means that LLVM rejects what the rule reports. */
  readonly level: RuleLevel;
  /** One line that says what holds in a file that passes. */
  readonly summary: string;
  /** Markdown: what the rule reports and why, with examples. */
  readonly page: string;
}

/** Every rule, group by group. The one source of `irsem rules`, `irsem explain`, SARIF's help and the docs' table. */
export function listRules(): RuleInfo[] {
  const pages = readPages();
  return Object.entries(ruleGroups).flatMap(([group, rules]) =>
    Object.values(rules)
      .toSorted((left, right) => (left.id < right.id ? -1 : 1))
      .map(({ id, level, summary }) => ({ id, group, level, summary, page: pages[id] ?? `# ${id}\n\n${summary}\n` })),
  );
}
