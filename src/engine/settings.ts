import type { LlvmVersion } from "../llvm/version.js";

export const ruleLevels = ["off", "warn", "error"] as const;

export type RuleLevel = (typeof ruleLevels)[number];

/** How one file is checked. Plain data, so that it can cross threads. */
export interface Settings {
  /** The version of LLVM whose verdict to give; the latest by default. */
  readonly llvmVersion?: LlvmVersion | undefined;
  /** Levels by rule id or group, where they differ from the defaults. */
  readonly rules?: Readonly<Record<string, RuleLevel>> | undefined;
  /** Whether to follow the `RUN` lines of a lit test; false by default. */
  readonly lit?: boolean | undefined;
}

/** Later layers win, rule by rule. */
export function mergeSettings(layers: readonly Settings[]): Settings {
  return layers.reduce<Settings>(
    (merged, { llvmVersion = merged.llvmVersion, rules, lit = merged.lit }) => ({
      llvmVersion,
      rules: { ...merged.rules, ...rules },
      lit,
    }),
    {},
  );
}
