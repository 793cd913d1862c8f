// Checks the dumps of one log, each with what the modules before it have said about their target and version.
import { Checker, type Inspection } from "../../engine/checker.js";
import { diagnose } from "../../engine/diagnose.js";
import type { Diagnostic } from "../../engine/diagnostic.js";
import type { FileSettings } from "../../engine/settings/settings.js";
import { remarkOnVersion } from "../../engine/versions/version-choice.js";
import { rulesWith } from "../../plugins/load.js";
import { remembering } from "../../source/remember.js";
import { asFunction, flowRules } from "./as-function.js";
import { lacksItsEnd, lastEntityOf } from "./cut-off.js";
import { Scope, textOf } from "./dump-text.js";
import type { Dump } from "./dumps.js";

export interface CheckedDump {
  /** The lines that the diagnostics count in: some of the last module's, and then the dump's own. */
  readonly lines: readonly string[];
  readonly borrowedLines: number;
  readonly diagnostics: readonly Diagnostic[];
  /** The same diagnostics, with the notes that take further checks. */
  readonly inFull: () => readonly Diagnostic[];
  /** Whether it is a module that lacks its end. */
  readonly isCutOff: boolean;
}

function joined(some: readonly Diagnostic[], others: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ rule, span }: Diagnostic): string => `${rule} ${span.start.line}`;
  const keys = new Set(some.map(keyOf));
  return [...some, ...others.filter((it) => !keys.has(keyOf(it)))].sort(
    (a, b) => a.span.start.line - b.span.start.line,
  );
}

export class DumpChecker {
  /** Says why a version other than the default judges the log. */
  note: string | undefined = undefined;
  private target: readonly string[] = [];
  /** The last entity of the last whole module. */
  private endOfModule: string | undefined = undefined;
  private readonly checkerFor = remembering((json: string) => {
    const settings = JSON.parse(json) as FileSettings;
    return new Checker(rulesWith(settings.plugins), settings);
  });

  constructor(private settings: FileSettings) {}

  /** @throws LimitError */
  check({ scope, lines: own, isLast }: Dump): CheckedDump {
    const isModule = scope === Scope.module;
    const lines = isModule ? own : [...this.target, ...own];
    const text = textOf(lines);
    if (isModule) this.learnFrom(own, text);
    const { settings } = this;
    const checker = (fragment: boolean, singlePass: boolean): Checker =>
      this.checkerFor(JSON.stringify({ ...settings, link: false, fragment, singlePass }));
    const first = checker(!isModule, true).inspect(text);
    const isCutOff = isModule && isLast && lacksItsEnd(first, lastEntityOf(own), this.endOfModule);
    if (isModule && !isCutOff) this.endOfModule = lastEntityOf(own);
    const ofFlow = scope === Scope.blocks ? this.checkFlow(own, checker(true, true)) : [];
    const diagnosed = (singlePass: boolean, inspection?: Inspection): Diagnostic[] => {
      const chosen = checker(!isModule || isCutOff, singlePass);
      return joined(diagnose(inspection ?? chosen.inspect(text), chosen.severityOf), ofFlow);
    };
    return {
      lines,
      borrowedLines: lines.length - own.length,
      diagnostics: diagnosed(true, isCutOff ? undefined : first),
      inFull: () => diagnosed(false),
      isCutOff,
    };
  }

  private checkFlow(blocks: readonly string[], checker: Checker): Diagnostic[] {
    const lines = asFunction(blocks, checker.versionOf(new Uint8Array()));
    if (!lines) return [];
    const inspection = checker.inspect(textOf([...this.target, ...lines]));
    const findings = inspection.findings.filter(({ rule }) => flowRules.includes(rule));
    return diagnose({ ...inspection, findings }, checker.severityOf).map((it) => ({ ...it, function: undefined }));
  }

  private learnFrom(lines: readonly string[], text: Uint8Array): void {
    this.target = lines.slice(0, 8).filter((line) => line.startsWith("target "));
    const { llvmVersion, note } = remarkOnVersion(this.settings.llvmVersion, text);
    if (llvmVersion) this.settings = { ...this.settings, llvmVersion };
    this.note ??= note;
  }
}
