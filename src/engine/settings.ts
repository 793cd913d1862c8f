import type { VersionChoice } from "../llvm/version.js";

export const ruleLevels = ["off", "warn", "error"] as const;

export type RuleLevel = (typeof ruleLevels)[number];

/** How one file is checked. Plain data, so that it can cross threads. */
export interface Settings {
  /** The version of LLVM whose verdict to give, or a range such as `"15-22"` that the file has to suit; the latest by default. */
  readonly llvmVersion?: VersionChoice | undefined;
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
