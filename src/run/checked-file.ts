// One file of a program: its check before the run, and its report after it.
import type { Checker, Inspection } from "../engine/checker.js";
import { diagnose } from "../engine/diagnose.js";
import type { CheckResult, Origin } from "../engine/diagnostic.js";
import { mergeFindings, type Finding } from "../engine/finding.js";
import { Origins } from "../engine/origins/origins.js";
import { remarkOnVersion } from "../engine/versions/version-choice.js";
import { parse, type Module } from "../model/index.js";
import { containsText, toBytes } from "../source/bytes.js";
import type { Span } from "../source/span.js";
import { supersedes } from "./diagnostics.js";
import type { Fault } from "./faults.js";

export interface ProgramFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly checker: Checker;
}

export class CheckedFile {
  readonly path: string;
  private readonly checker: Checker;
  private readonly inspection: Inspection;
  /** All that LLVM would reject, if a level or a comment may hide some of it. The interpreter relies on valid IR. */
  private readonly llvmErrors: readonly Finding[];
  private origins: Origins | undefined = undefined;

  constructor(private readonly file: ProgramFile) {
    this.path = file.path;
    this.checker = file.checker;
    this.inspection = this.checker.inspect(toBytes(file.bytes));
    const { text } = this.inspection;
    const mayHide = Object.keys(this.checker.settings.rules ?? {}).length > 0 || containsText(text, "irsem-disable");
    const errorIds = new Set(this.checker.ruleSet.errorRules.map(({ id }) => id));
    const findings = mayHide ? this.checker.forFixes().analyze(text) : [];
    this.llvmErrors = findings.filter(({ rule }) => errorIds.has(rule));
  }

  get hasErrors(): boolean {
    const { checker, inspection, llvmErrors } = this;
    return llvmErrors.length > 0 || inspection.findings.some(({ rule }) => checker.severityOf(rule) === "error");
  }

  originOf(span: Span): Origin {
    return (this.origins ??= new Origins(this.inspection.text)).of(span);
  }

  parse(): Module {
    const { text } = this.inspection;
    return parse(text, { path: this.path, llvmVersion: this.checker.versionOf(text) });
  }

  /** The report on a program that did not run. What kept it from running is an error, whatever its level. */
  refusal(linkErrors: readonly Finding[]): CheckResult {
    const reasons = [...this.llvmErrors, ...linkErrors];
    const rules = new Set(reasons.map(({ rule }) => rule));
    const findings = [...this.inspection.findings, ...reasons];
    return this.resultOf(findings, (rule) => (rules.has(rule) ? "error" : this.checker.severityOf(rule)));
  }

  /** The report on a run, and the faults in it. Levels and comments may hide a fault, but not why the run ended. */
  conclusion(faults: ReadonlyMap<Finding, Fault>): { result: CheckResult; shown: Finding[] } {
    const found = [...faults.keys()];
    // Checking again with the faults also tells which comments hide nothing.
    const { findings } = found.length > 0 ? this.checker.inspect(toBytes(this.file.bytes), found) : this.inspection;
    const selected = new Set(findings);
    const shown = found.filter((finding) => selected.has(finding) || faults.get(finding)!.stops);
    const warnings = findings.filter(
      (finding) => !faults.has(finding) && !shown.some((fault) => supersedes(fault, finding)),
    );
    return { result: this.resultOf([...warnings, ...shown], this.checker.severityOf), shown };
  }

  private resultOf(findings: readonly Finding[], severityOf: Checker["severityOf"]): CheckResult {
    const { path, inspection, checker } = this;
    const diagnostics = diagnose({ ...inspection, findings: mergeFindings(findings) }, severityOf);
    return {
      path,
      diagnostics,
      source: inspection.text,
      ...remarkOnVersion(checker.settings.llvmVersion, inspection.text),
    };
  }
}
