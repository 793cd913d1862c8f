import type { RuleInfo } from "./rule-info.js";
import type { Rule } from "./rule.js";

/** The rules that a run knows of, whether they are on or off. */
export class RuleSet {
  readonly rules: readonly Rule[];
  readonly ids: ReadonlySet<string>;

  /** @param readPages gives the Markdown pages by rule id, and is called only when one is shown */
  constructor(
    readonly groups: Readonly<Record<string, readonly Rule[]>>,
    readonly readPages: () => Readonly<Record<string, string>>,
  ) {
    this.rules = Object.values(groups).flat();
    this.ids = new Set(this.rules.map(({ id }) => id));
  }

  /** The rules that stand for LLVM's own checks. */
  get errorRules(): Rule[] {
    return this.rules.filter(({ level }) => level === "error");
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
