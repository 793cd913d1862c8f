// The library. Its types mention nothing of the module model, which is private.
import { builtInRules } from "../rules/index.js";
import { Checker } from "./engine/checker.js";
import { diagnose } from "./engine/diagnose.js";
import type { CheckResult } from "./engine/diagnostic.js";
import { Fixer } from "./engine/fix/fixer.js";
import type { RuleInfo } from "./engine/rule-info.js";
import { levelFault, ruleIdFault, versionFault } from "./engine/setting-faults.js";
import type { Settings } from "./engine/settings.js";
import { formatNames, type FormatName } from "./report/format-names.js";
import { reporters } from "./report/formats.js";
import { Summary } from "./report/reporter.js";
import { toBuffer } from "./source/bytes.js";

export type { RuleInfo } from "./engine/rule-info.js";
export type {
  CheckResult,
  Diagnostic,
  RelatedLocation,
  Severity,
  SuggestedFix,
  TextEdit,
} from "./engine/diagnostic.js";
export type { RuleLevel, Settings } from "./engine/settings.js";
export type { LlvmVersion } from "./llvm/version.js";
export type { FormatName } from "./report/format-names.js";
export { LimitError } from "./source/limits.js";
export type { Position, Range } from "./source/range.js";

export interface CheckOptions extends Settings {
  /** The name of the module in reports; `<input>` by default. */
  readonly path?: string | undefined;
}

export interface FixOptions extends CheckOptions {
  /** Also apply the fixes that change what the program does. */
  readonly unsafe?: boolean | undefined;
}

/** The diagnostics are those that remain in `output`. */
export interface FixResult<Output extends string | Uint8Array> extends CheckResult {
  readonly output: Output;
  /** How many fixes were applied. */
  readonly fixed: number;
}

export interface FormatOptions {
  /** `text` by default. */
  readonly format?: FormatName | undefined;
  /** Whether `text` has terminal colours; it has none by default. */
  readonly color?: boolean | undefined;
  /** Whether `text` shows each finding; by default it folds those that share a cause into one. */
  readonly unfold?: boolean | undefined;
}

const defaultPath = "<input>";

function validate(source: unknown, { llvmVersion, rules = {} }: Settings): void {
  if (typeof source !== "string" && !ArrayBuffer.isView(source)) {
    throw new TypeError("the source is a string or a Uint8Array");
  }
  const faults = Object.entries(rules).map(([id, level]) => ruleIdFault(id, builtInRules) ?? levelFault(level));
  const fault = (llvmVersion === undefined ? undefined : versionFault(llvmVersion)) ?? faults.find(Boolean);
  if (fault) throw new TypeError(fault.help ? `${fault.message}; ${fault.help}` : fault.message);
}

/**
 * Checks one module, given as text or as the bytes of a file.
 * @throws TypeError for a wrong option, and LimitError for a module past irsem's limits
 */
export function check(source: string | Uint8Array, options: CheckOptions = {}): CheckResult {
  validate(source, options);
  const checker = new Checker(builtInRules, options);
  const inspection = checker.inspect(toBuffer(source));
  const { path = defaultPath } = options;
  return { path, diagnostics: diagnose(inspection, checker.severityOf), source: inspection.text };
}

/**
 * Applies fixes until the module is stable, and keeps none that would add an error.
 * @throws as `check` does
 */
export function fix(source: string, options?: FixOptions): FixResult<string>;
export function fix(source: Uint8Array, options?: FixOptions): FixResult<Uint8Array>;
export function fix(source: string | Uint8Array, options: FixOptions = {}): FixResult<string | Uint8Array> {
  validate(source, options);
  const { path = defaultPath, unsafe = false } = options;
  const checker = new Checker(builtInRules, options);
  const { output, fixed, after } = new Fixer(checker, unsafe).mend(toBuffer(source));
  return {
    path,
    diagnostics: diagnose(after, checker.severityOf),
    source: after.text,
    output: typeof source === "string" ? output.toString() : output,
    fixed,
  };
}

/** Every rule, group by group. */
export function listRules(): RuleInfo[] {
  return builtInRules.list();
}

/** The report that the command line would print. Paths are written as they were given. */
export function format(results: CheckResult | readonly CheckResult[], options: FormatOptions = {}): string {
  const { format: name = "text", color = false, unfold = false } = options;
  if (!formatNames.includes(name)) throw new TypeError(`the formats are ${formatNames.join(", ")}`);
  const reporter = reporters[name]({
    color,
    unfold,
    listRules,
    repositoryPath: (path) => path,
    notify: () => undefined,
  });
  const summary = new Summary();
  const pieces = [results].flat().flatMap((result) => {
    summary.add(result);
    return [...reporter.file(result)];
  });
  return [...pieces, ...reporter.end(summary)].join("");
}
