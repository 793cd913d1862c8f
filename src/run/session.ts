// What the command and the library share: check the files, run them as one program, and report on each file.
import type { CheckResult, Origin } from "../engine/diagnostic.js";
import type { Finding } from "../engine/finding.js";
import { makeFinding } from "../engine/own-findings.js";
import { RunRule } from "../engine/own-rules.js";
import { CheckedFile, type ProgramFile } from "./checked-file.js";
import { moduleOf, toFinding } from "./diagnostics.js";
import { Execution, load, type Ending, type ExecutionOptions } from "./execution.js";
import type { Fault } from "./faults.js";
import { libc } from "./libc/index.js";
import type { LibraryFunction } from "./library/interface.js";
import { exitCodes, type Outcome } from "./outcomes.js";
import type { Site } from "./values.js";

export interface SessionOptions extends Omit<ExecutionOptions, "library" | "tracksLeaks"> {
  /** They go before those of the C library. */
  readonly functions?: ReadonlyMap<string, LibraryFunction>;
}

export interface SessionResult {
  readonly outcome: Outcome;
  readonly exitCode: number;
  readonly files: readonly CheckResult[];
}

export interface Session {
  /** Runs for a short while. Undefined if the program has not ended. */
  advance(): SessionResult | undefined;
  /** Ends the run where it is. */
  interrupt(): SessionResult;
}

const notFaults: ReadonlySet<string> = new Set([RunRule.aborted, RunRule.notSupported, RunRule.unfinished]);

const noMain = makeFinding({
  rule: "undefined-symbol",
  span: { start: 0, end: 0 },
  message: "no file defines the function `@main`, so there is nothing to run",
});

/** @param linkErrors by file */
function refused(files: readonly CheckedFile[], linkErrors: readonly (readonly Finding[])[] = []): Session {
  const results = files.map((file, index) => file.refusal(linkErrors[index] ?? []));
  const result = (): SessionResult => ({ outcome: "rejected", exitCode: exitCodes.rejected, files: results });
  return { advance: result, interrupt: result };
}

/** @throws LimitError for a file past irsem's limits */
export function openSession(given: readonly ProgramFile[], options: SessionOptions): Session {
  const files = given.map((file) => new CheckedFile(file));
  if (files.some(({ hasErrors }) => hasErrors)) return refused(files);
  const modules = files.map((file) => file.parse());
  const fileOf = (site: Site): CheckedFile => files[modules.indexOf(moduleOf(site))]!;
  const locate = (site: Site): Origin & { path: string } => ({
    path: fileOf(site).path,
    ...fileOf(site).originOf(site),
  });
  const byFile = (faults: readonly Fault[]): Map<Finding, Fault>[] =>
    modules.map((module) => {
      const own = faults.filter(({ site }) => moduleOf(site) === module);
      return new Map(own.map((fault) => [toFinding(fault, locate), fault]));
    });

  const functions = options.functions?.size ? new Map([...libc.functions, ...options.functions]) : libc.functions;
  const tracksLeaks = given.some(({ checker }) => checker.isOn(RunRule.memoryLeak));
  const pathOfSite = files.length > 1 ? (site: Site): string => fileOf(site).path : undefined;
  const trace = options.trace && { ...options.trace, pathOf: pathOfSite };
  const complete = { ...options, trace, library: { ...libc, functions }, tracksLeaks };
  const machine = load(modules, complete);
  if (Array.isArray(machine)) {
    return refused(files, machine.length > 0 ? byFile(machine).map((faults) => [...faults.keys()]) : [[noMain]]);
  }

  const conclusionsOn = (found: readonly Fault[]): ReturnType<CheckedFile["conclusion"]>[] =>
    byFile(found).map((faults, index) => files[index]!.conclusion(faults));
  const conclude = (ending: Ending): SessionResult => {
    const conclusions = conclusionsOn(machine.faults.found);
    const results = conclusions.map(({ result }) => result);
    if (conclusions.some(({ shown }) => shown.some(({ rule }) => !notFaults.has(rule)))) {
      return { outcome: "fault", exitCode: exitCodes.fault, files: results };
    }
    const exitCode = ending.kind === "exited" ? ending.code : exitCodes[ending.kind];
    return { outcome: ending.kind, exitCode, files: results };
  };
  const execution = new Execution(machine, complete, (faults) =>
    conclusionsOn(faults).some(({ shown }) => shown.length > 0),
  );
  return {
    advance() {
      const ending = execution.advance();
      return ending && conclude(ending);
    },
    interrupt: () => conclude(execution.interrupt()),
  };
}
