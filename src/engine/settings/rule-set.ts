import type { LlvmVersion } from "../../llvm/version.js";
import type { Finding } from "../finding.js";
import type { RuleInfo } from "./rule-info.js";
import type { Rule } from "../rule.js";

/** A rule of a plugin. The engine knows nothing of its hooks, and leaves them to the set's `runAdded`. */
export interface AddedRule extends Rule {
  readonly hooks: object;
  readonly options: object;
}

export function isAddedRule(rule: Rule): rule is AddedRule {
  return "hooks" in rule;
}

/** Runs rules on a module that has no errors. */
type AddedRunner = (rules: readonly AddedRule[], source: Uint8Array, version: LlvmVersion) => Finding[];

/** The rules that a run knows of, whether they are on or off. */
export class RuleSet {
  readonly rules: readonly Rule[];
  readonly ids: ReadonlySet<string>;
  /** The rules that stand for LLVM's own checks. */
  readonly errorRules: readonly Rule[];

  /** @param readPages gives the Markdown pages by rule id, and is called only when one is shown */
  constructor(
    readonly groups: Readonly<Record<string, readonly Rule[]>>,
    readonly readPages: () => Readonly<Record<string, string>>,
    readonly runAdded: AddedRunner = () => [],
  ) {
    this.rules = Object.values(groups).flat();
    this.ids = new Set(this.rules.map(({ id }) => id));
    this.errorRules = this.rules.filter((rule) => rule.level === "error" && !isAddedRule(rule));
  }

  /** For listing rules, and not for running them. Of two groups with one name it has the rules of both. */
  static union(given: readonly RuleSet[]): RuleSet {
    const sets = [...new Set(given)];
    if (sets.length === 1) return sets[0]!;
    const groups = new Map<string, Map<string, Rule>>();
    for (const [name, rules] of sets.flatMap((set) => Object.entries(set.groups))) {
      groups.set(name, new Map([...(groups.get(name) ?? []), ...rules.map((rule) => [rule.id, rule] as const)]));
    }
    return new RuleSet(Object.fromEntries([...groups].map(([name, rules]) => [name, [...rules.values()]])), () =>
      Object.fromEntries(sets.flatMap((set) => Object.entries(set.readPages()))),
    );
  }

  /** Every rule, group by group. The one source of `irsem rules`, `irsem explain`, SARIF's help and the docs' table. */
  list(): RuleInfo[] {
    const pages = this.readPages();
    return Object.entries(this.groups).flatMap(([group, rules]) =>
      rules
        .toSorted((left, right) => (left.id < right.id ? -1 : 1))
        .map(({ id, level, summary }) => ({ id, group, level, summary, page: pages[id] ?? `# ${id}\n\n${summary}\n` })),
    );
  }
}
