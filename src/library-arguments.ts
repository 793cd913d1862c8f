// Callers in plain JavaScript have no compiler to tell them of a wrong argument, which would change the verdict unseen.
import { builtInRules } from "../rules/index.js";
import type { RuleSet } from "./engine/settings/rule-set.js";
import {
  isRecord,
  optionsFault,
  levelFault,
  ruleIdFault,
  versionFault,
  type SettingFault,
} from "./engine/settings/setting-faults.js";
import { pluginFault } from "./plugins/plugin-fault.js";
import type { Plugin } from "./plugins/plugin.js";
import { withPlugin } from "./plugins/with-plugin.js";
import { formatNames } from "./report/format-names.js";
import { didYouMean } from "./source/suggest.js";

type Check = (value: unknown, name: string, ruleSet: RuleSet) => SettingFault | undefined;

function expecting(description: string, passes: (value: unknown) => boolean): Check {
  return (value, name) => (passes(value) ? undefined : { message: `the option \`${name}\` is ${description}` });
}

function ofType(type: "string" | "boolean" | "function"): Check {
  return expecting(`a ${type}`, (value) => typeof value === type);
}

const positiveNumber = expecting("a number above 0", (value) => typeof value === "number" && value > 0);

function isSource(source: unknown): boolean {
  return typeof source === "string" || (ArrayBuffer.isView(source) && (source as Uint8Array).BYTES_PER_ELEMENT === 1);
}

/** The options of all functions, so that one object can serve them all. */
const checks: Readonly<Record<string, Check>> = {
  path: ofType("string"),
  llvmVersion: versionFault,
  rules(rules, _, ruleSet) {
    if (!isRecord(rules)) return { message: 'the option `rules` is an object, such as `{ "unused-value": "warn" }`' };
    return Object.entries(rules)
      .map(([id, level]) => ruleIdFault(id, ruleSet) ?? levelFault(level))
      .find(Boolean);
  },
  lit: ofType("boolean"),
  fragment: ofType("boolean"),
  // `rulesFor` has judged them.
  plugins: () => undefined,
  ruleOptions(options, _, ruleSet) {
    if (!isRecord(options)) return { message: "the option `ruleOptions` is an object, with options by rule id" };
    return Object.entries(options)
      .map(([id, given]) => optionsFault(id, given, ruleSet))
      .find(Boolean);
  },
  unsafe: ofType("boolean"),
  format: (name) =>
    formatNames.some((known) => known === name) ? undefined : { message: `the formats are ${formatNames.join(", ")}` },
  color: ofType("boolean"),
  unfold: ofType("boolean"),
  sourceFirst: ofType("boolean"),
  args: expecting("a list of strings", (args) => Array.isArray(args) && args.every((arg) => typeof arg === "string")),
  stdin: expecting("a string, a Uint8Array or a function", (input) => isSource(input) || typeof input === "function"),
  stdout: ofType("function"),
  stderr: ofType("function"),
  functions: expecting(
    "an object with functions by name",
    (functions) => isRecord(functions) && Object.values(functions).every((body) => typeof body === "function"),
  ),
  maxSteps: positiveNumber,
  maxMemory: positiveNumber,
  trace: expecting('"calls" or "instructions"', (level) => level === "calls" || level === "instructions"),
};

function unknownOptionFault(name: string): SettingFault {
  const known = Object.keys(checks);
  const help = didYouMean(/version/i.test(name) ? "llvm-version" : name, known);
  return { message: `there is no option \`${name}\``, help: help ?? `the options are ${known.join(", ")}` };
}

function refuseIf(fault: SettingFault | undefined): void {
  if (fault) throw new TypeError(fault.help ? `${fault.message}; ${fault.help}` : fault.message);
}

function rulesFor(plugins: unknown = []): RuleSet {
  if (!Array.isArray(plugins)) throw new TypeError("the option `plugins` is a list");
  return plugins.reduce<RuleSet>((ruleSet, plugin: Plugin) => {
    refuseIf(pluginFault(plugin, ruleSet));
    return withPlugin(ruleSet, plugin);
  }, builtInRules);
}

/** Returns the rules that the options make known: the built-in ones, and those of their plugins. */
export function validateOptions(options: unknown): RuleSet {
  if (!isRecord(options)) throw new TypeError('the options are an object, such as `{ path: "a.ll" }`');
  const ruleSet = rulesFor(options.plugins);
  for (const [name, value] of Object.entries(options)) {
    if (value === undefined) continue;
    refuseIf(Object.hasOwn(checks, name) ? checks[name]!(value, name, ruleSet) : unknownOptionFault(name));
  }
  return ruleSet;
}

export function validateSource(source: unknown): void {
  if (!isSource(source)) throw new TypeError("the source is a string or a Uint8Array");
}

export function validateResults(results: unknown): void {
  if ([results].flat().every((result) => Array.isArray((result as { diagnostics?: unknown } | null)?.diagnostics)))
    return;
  throw new TypeError("`format` takes what `check` or `fix` returned, or a list of those");
}
