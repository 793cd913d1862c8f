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
