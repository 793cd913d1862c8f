// The library. Its types mention nothing of the checker's tree, which is private.
import { Checker } from "./engine/checker.js";
import { diagnose } from "./engine/diagnose.js";
import type { CheckResult } from "./engine/diagnostic.js";
import { FileChecker } from "./lit/file-checker.js";
import { withGroupsExpanded } from "./engine/settings/rule-groups.js";
import type { RuleInfo } from "./engine/settings/rule-info.js";
import type { Settings } from "./engine/settings/settings.js";
import { remarkOnVersion } from "./engine/versions/version-choice.js";
import { validateOptions, validateResults, validateSource } from "./library-arguments.js";
import { checkModule, type ModuleCheckResult } from "./model/check.js";
import { Module } from "./model/structure/module.js";
import { print } from "./model/print/print.js";
import { testExamples } from "./plugins/expectations.js";
import type { Plugin } from "./plugins/plugin.js";
import { refusedFixes } from "./plugins/refused-fixes.js";
import type { FormatName } from "./report/format-names.js";
import { reporters } from "./report/formats.js";
import { Summary } from "./report/reporter.js";
import type { ProgramOptions, RunResult } from "./run/public.js";
import { runFiles } from "./run/run.js";
import { toBytes, utf8Of } from "./source/bytes.js";

export type { RuleInfo } from "./engine/settings/rule-info.js";
export type {
  CheckResult,
  Diagnostic,
  Origin,
  RelatedLocation,
  Severity,
  SourceLocation,
  SourcePlace,
  SuggestedFix,
  TextEdit,
} from "./engine/diagnostic.js";
export type { RuleLevel, Settings } from "./engine/settings/settings.js";
export type { LlvmVersion, VersionChoice } from "./llvm/version.js";
export type { ModuleCheckResult, ModuleDiagnostic } from "./model/check.js";
export { defineRule } from "./plugins/plugin.js";
export type { Place, Plugin, PluginEdit, PluginFix, PluginReport, PluginRule, RuleContext } from "./plugins/plugin.js";
export type { FormatName } from "./report/format-names.js";
export type { HostFunction, HostPointer, HostValue, RunResult } from "./run/public.js";
export { LimitError } from "./source/limits.js";
export type { Position, Range } from "./source/range.js";

export interface PluginOptions {
  /** More rules, which are on unless they or `rules` say otherwise. */
  readonly plugins?: readonly Plugin[] | undefined;
}

export interface CheckOptions extends Settings, PluginOptions {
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

export interface RunOptions extends CheckOptions, ProgramOptions {}

/** One of several files that are run as one program. */
export interface RunFile {
  readonly path: string;
  readonly source: string | Uint8Array | Module;
}

export interface FormatOptions extends PluginOptions {
  /** `text` by default. */
  readonly format?: FormatName | undefined;
  /** Whether `text` has terminal colours; it has none by default. */
  readonly color?: boolean | undefined;
  /** Whether `text` shows each finding; by default it folds those that share a cause into one. */
  readonly unfold?: boolean | undefined;
  /** Whether the formats for other tools put a finding at its place in the source, where debug info gives one. */
  readonly sourceFirst?: boolean | undefined;
}

const defaultPath = "<input>";

function checkerFor(source: unknown, options: CheckOptions): FileChecker {
  validateSource(source);
  const ruleSet = validateOptions(options);
  const { llvmVersion, rules, ruleOptions, lit, fragment } = options;
  return new FileChecker(
    new Checker(ruleSet, withGroupsExpanded({ llvmVersion, rules, ruleOptions, lit, fragment }, ruleSet)),
  );
}

/**
 * Checks one module, given as text, as the bytes of a file, or as a `Module` of `irsem/ir`.
 * @throws TypeError for a wrong option, and LimitError for a module past irsem's limits
 */
export function check(module: Module, options?: CheckOptions): ModuleCheckResult;
export function check(source: string | Uint8Array, options?: CheckOptions): CheckResult;
export function check(source: string | Uint8Array | Module, options: CheckOptions = {}): CheckResult {
  if (source instanceof Module) {
    const { checker } = checkerFor("", options);
    const llvmVersion = options.llvmVersion ?? source.llvmVersion;
    return checkModule(source, (text) => check(text, { ...options, llvmVersion }), checker);
  }
  const files = checkerFor(source, options);
  const inspection = files.inspect(toBytes(source));
  const { path = defaultPath } = options;
  const diagnostics = diagnose(inspection, files.checker.severityOf);
  return { path, diagnostics, source: inspection.text, ...remarkOnVersion(options.llvmVersion, inspection.text) };
}

/**
 * Applies fixes until the module is stable, and keeps none that would add an error.
 * @throws as `check` does
 */
export function fix(source: string, options?: FixOptions): FixResult<string>;
export function fix(source: Uint8Array, options?: FixOptions): FixResult<Uint8Array>;
export function fix(source: string | Uint8Array, options?: FixOptions): FixResult<string | Uint8Array>;
export function fix(source: string | Uint8Array, options: FixOptions = {}): FixResult<string | Uint8Array> {
  const files = checkerFor(source, options);
  const { path = defaultPath, unsafe = false } = options;
  const { output, fixed, after } = files.mend(toBytes(source), unsafe);
  return {
    path,
    diagnostics: diagnose(after, files.checker.severityOf),
    source: after.text,
    ...remarkOnVersion(options.llvmVersion, after.text),
    output: typeof source === "string" ? utf8Of(output) : output,
    fixed,
  };
}

/**
 * Checks a program and, if it has no errors, runs it. The places in a `Module` are those of its printed text.
 * @throws as `check` does, and whatever one of the caller's own functions throws
 */
export function run(program: RunFile["source"] | readonly RunFile[], options: RunOptions = {}): RunResult {
  validateOptions(options);
  const isList = (given: typeof program): given is readonly RunFile[] => Array.isArray(given);
  const given = isList(program) ? program : [{ path: options.path ?? defaultPath, source: program }];
  if (given.length === 0 || given.some((file) => typeof file?.path !== "string")) {
    throw new TypeError("a program of several files is a list of `{ path, source }`");
  }
  const files = given.map(({ path, source }) => {
    const text = source instanceof Module ? print(source) : source;
    const llvmVersion = options.llvmVersion ?? (source instanceof Module ? source.llvmVersion : undefined);
    const { checker } = checkerFor(text, { ...options, llvmVersion, fragment: false });
    return { path, checker, bytes: toBytes(text) };
  });
  return runFiles(files, options);
}

/** Every rule, group by group. */
export function listRules({ plugins }: PluginOptions = {}): RuleInfo[] {
  return validateOptions({ plugins }).list();
}

/** The report that the command line would print. Paths are written as they were given. */
export function format(results: CheckResult | readonly CheckResult[], options: FormatOptions = {}): string {
  validateResults(results);
  const ruleSet = validateOptions(options);
  const { format: name = "text", color = false, unfold = false, sourceFirst } = options;
  const reporter = reporters[name]({
    color,
    unfold,
    sourceFirst,
    listRules: () => ruleSet.list(),
    repositoryPath: (path) => path,
    notify: () => undefined,
  });
  const summary = new Summary();
  const pieces = [results].flat().flatMap((result) => {
    summary.add(result);
    summary.fixed += (result as Partial<FixResult<string>>).fixed ?? 0;
    return [...reporter.file(result)];
  });
  return [...pieces, ...reporter.end(summary)].join("");
}

/**
 * Checks modules whose comments say which findings they should get, as `; warning[house/no-varargs]: part of the message`.
 * A rule that is off by default is on for the modules that expect it.
 * @throws Error that lists the missing and the unexpected findings, and the fixes of plugins that `--fix` would not keep
 */
export function testRules(source: string, options: CheckOptions = {}): void {
  if (typeof source !== "string") throw new TypeError("the source is a string");
  const offByDefault = validateOptions(options).rules.filter(({ level }) => level === "off");
  testExamples(source, (text, expected, llvmVersion = options.llvmVersion) => {
    const switchedOn = offByDefault.flatMap(({ id }) => (expected.includes(id) ? [[id, "warn"] as const] : []));
    const settings = { ...options, llvmVersion, rules: { ...Object.fromEntries(switchedOn), ...options.rules } };
    return { ...check(text, settings), refusals: refusedFixes(checkerFor(text, settings).checker, toBytes(text)) };
  });
}
