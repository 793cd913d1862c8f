import type { VersionChoice } from "../../llvm/version.js";
import type { Entry } from "../baseline/format.js";

export const ruleLevels = ["off", "warn", "error"] as const;

export type RuleLevel = (typeof ruleLevels)[number];

/** How one file is checked. Plain data, so that it can cross threads. */
export interface Settings {
  /** The version of LLVM whose verdict to give, or a range such as `"15-22"` that the file has to suit; by default 22, or a newer one that the file's `!llvm.ident` names. */
  readonly llvmVersion?: VersionChoice | undefined;
  /** Levels by rule id or group, where they differ from the defaults. */
  readonly rules?: Readonly<Record<string, RuleLevel>> | undefined;
  /** Whether to follow the `RUN` lines of a lit test; false by default. */
  readonly lit?: boolean | undefined;
  /** Whether the text is only a part of a module, such as one function or a few instructions; false by default. */
  readonly fragment?: boolean | undefined;
  /** The options of plugins' rules by rule id, where they differ from the defaults. */
  readonly ruleOptions?: Readonly<Record<string, object>> | undefined;
}

/** With what only a configuration file, a flag or the language server can set. */
export interface FileSettings extends Settings {
  /** Whether the file is part of a program, and is compared with its other parts. */
  readonly link?: boolean | undefined;
  /** The absolute paths of plugins. */
  readonly plugins?: readonly string[] | undefined;
  /** Leaves out what takes further checks of the file: trying other versions, and trying the fixes. */
  readonly singlePass?: boolean | undefined;
  /** For the language server, the entries that the file has in its baseline. */
  readonly known?: readonly Entry[] | undefined;
}

function mergeOptions(earlier: Settings["ruleOptions"], later: Settings["ruleOptions"]): Settings["ruleOptions"] {
  if (!later) return earlier;
  const merged = Object.entries(later).map(([id, options]) => [id, { ...earlier?.[id], ...options }] as const);
  return { ...earlier, ...Object.fromEntries(merged) };
}

/** Later layers win, rule by rule and option by option. */
export function mergeSettings(layers: readonly FileSettings[]): FileSettings {
  return layers.reduce<FileSettings>(
    (merged, layer) => ({
      llvmVersion: layer.llvmVersion ?? merged.llvmVersion,
      rules: { ...merged.rules, ...layer.rules },
      ruleOptions: mergeOptions(merged.ruleOptions, layer.ruleOptions),
      lit: layer.lit ?? merged.lit,
      fragment: layer.fragment ?? merged.fragment,
      link: layer.link ?? merged.link,
      plugins: layer.plugins ?? merged.plugins,
      singlePass: layer.singlePass ?? merged.singlePass,
      known: layer.known ?? merged.known,
    }),
    {},
  );
}
