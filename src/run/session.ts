// What the command and the library share: check the files, run them as one program, and report on each file.
import type { Checker, Inspection } from "../engine/checker.js";
import { diagnose } from "../engine/diagnose.js";
import type { CheckResult } from "../engine/diagnostic.js";
import { mergeFindings, type Finding } from "../engine/finding.js";
import { makeFinding } from "../engine/own-findings.js";
import { RunRule } from "../engine/own-rules.js";
import { parse, type Module } from "../model/index.js";
import { toBuffer } from "../source/bytes.js";
import { moduleOf, supersedes, toFinding } from "./diagnostics.js";
import { Execution, load, type Ending, type ExecutionOptions } from "./execution.js";
import type { Fault } from "./faults.js";
import { libc } from "./libc/index.js";
import type { LibraryFunction } from "./library/interface.js";
import { exitCodes, type Outcome } from "./outcomes.js";

export interface ProgramFile {
  readonly path: string;
  readonly bytes: Uint8Array;
  readonly checker: Checker;
}

export interface SessionOptions extends Omit<ExecutionOptions, "library" | "tracksLeaks"> {
  /** They go before those of the C library. */
  readonly functions?: ReadonlyMap<string, LibraryFunction>;
}

export interface SessionResult {
  readonly outcome: Outcome;
  readonly exitCode: number;
  readonly files: readonly CheckResult[];
}

interface CheckedFile extends ProgramFile {
  readonly inspection: Inspection;
  /** Its errors that a level or a comment hides. The interpreter relies on IR that LLVM accepts. */
  readonly hiddenErrors: readonly Finding[];
}

const notFaults: ReadonlySet<string> = new Set([RunRule.aborted, RunRule.notSupported, RunRule.unfinished]);

function checkFile(file: ProgramFile): CheckedFile {
  const { checker } = file;
  const inspection = checker.inspect(toBuffer(file.bytes));
  const mayHide = Object.keys(checker.settings.rules ?? {}).length > 0 || inspection.text.includes("irsem-disable");
  if (!mayHide) return { ...file, inspection, hiddenErrors: [] };
  const errorIds = new Set(checker.ruleSet.errorRules.map(({ id }) => id));
  const findings = checker.forFixes().analyze(inspection.text);
  return { ...file, inspection, hiddenErrors: findings.filter(({ rule }) => errorIds.has(rule)) };
}

function hasErrors({ checker, inspection, hiddenErrors }: CheckedFile): boolean {
  return hiddenErrors.length > 0 || inspection.findings.some(({ rule }) => checker.severityOf(rule) === "error");
}

class Session {
  private readonly files: readonly CheckedFile[];
  private readonly modules: readonly Module[];
  /** The execution, or else why there is none. */
  private readonly execution: Execution | Fault[];

  constructor(files: readonly ProgramFile[], options: SessionOptions) {
    this.files = files.map(checkFile);
    this.modules = this.files.some(hasErrors)
      ? []
      : this.files.map(({ path, inspection, checker }) =>
          parse(inspection.text, { path, llvmVersion: checker.versionOf(inspection.text) }),
        );
    const functions = options.functions?.size ? new Map([...libc.functions, ...options.functions]) : libc.functions;
    const tracksLeaks = files.some(({ checker }) => checker.isOn(RunRule.memoryLeak));
    const complete = { ...options, library: { ...libc, functions }, tracksLeaks };
    const loaded = this.modules.length > 0 ? load(this.modules, complete) : [];
    this.execution = Array.isArray(loaded) ? loaded : new Execution(loaded, complete);
  }

  /** Runs for a short while. Undefined if the program has not ended. */
  advance(): SessionResult | undefined {
    if (Array.isArray(this.execution)) return this.refuse(this.execution);
    const ending = this.execution.advance();
    return ending && this.conclude(ending, this.execution.machine.faults.found);
  }

  interrupt(): SessionResult {
    if (Array.isArray(this.execution)) return this.refuse(this.execution);
    return this.conclude(this.execution.interrupt(), this.execution.machine.faults.found);
  }

  private refuse(linkFaults: readonly Fault[]): SessionResult {
    const lacksMain = this.modules.length > 0 && linkFaults.length === 0;
    const files = this.files.map(({ path, checker, inspection, hiddenErrors }, index) => {
      const reasons = [...hiddenErrors, ...this.findingsIn(index, linkFaults).keys()];
      if (lacksMain && index === 0) {
        const message = "no file defines the function `@main`, so there is nothing to run";
        reasons.push(makeFinding({ rule: "undefined-symbol", span: { start: 0, end: 0 }, message }));
      }
      const findings = mergeFindings([...inspection.findings, ...reasons]);
      const severityOf: Checker["severityOf"] = (rule) =>
        reasons.some((reason) => reason.rule === rule) ? "error" : checker.severityOf(rule);
      return { path, diagnostics: diagnose({ ...inspection, findings }, severityOf), source: inspection.text };
    });
    return { outcome: "rejected", exitCode: exitCodes.rejected, files };
  }

  private conclude(ending: Ending, faults: readonly Fault[]): SessionResult {
    let hasFaults = false;
    const files = this.files.map(({ path, bytes, checker, inspection }, index) => {
      const own = this.findingsIn(index, faults);
      // Checking again lets levels and comments have their say, and tells which comments hide nothing.
      const selected = new Set(
        (own.size > 0 ? checker.inspect(toBuffer(bytes), [...own.keys()]) : inspection).findings,
      );
      // Nothing hides why the run ended.
      const shown = [...own]
        .filter(([finding, { stops }]) => stops || selected.has(finding))
        .map(([finding]) => finding);
      hasFaults ||= shown.some(({ rule }) => !notFaults.has(rule));
      const warnings = [...selected].filter(
        (finding) => !own.has(finding) && !shown.some((fault) => supersedes(fault, finding)),
      );
      const findings = mergeFindings([...warnings, ...shown]);
      return { path, diagnostics: diagnose({ ...inspection, findings }, checker.severityOf), source: inspection.text };
    });
    if (hasFaults) return { outcome: "fault", exitCode: exitCodes.fault, files };
    return { outcome: ending.kind, exitCode: ending.kind === "exited" ? ending.code : exitCodes[ending.kind], files };
  }

  private findingsIn(index: number, faults: readonly Fault[]): Map<Finding, Fault> {
    const pathOf = (module: Module): string => this.files[this.modules.indexOf(module)]!.path;
    const own = faults.filter(({ site }) => moduleOf(site) === this.modules[index]);
    return new Map(own.map((fault) => [toFinding(fault, pathOf), fault]));
  }
}

/** @throws LimitError for a file past irsem's limits */
export function openSession(
  files: readonly ProgramFile[],
  options: SessionOptions,
): Pick<Session, "advance" | "interrupt"> {
  return new Session(files, options);
}
