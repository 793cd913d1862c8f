// Runs `@main` for the editor: the lens and the code action that offer it, and the runs that are under way.
import {
  DiagnosticSeverity,
  ErrorCodes,
  LSPErrorCodes,
  ResponseError,
  type CodeLens,
  type Command,
  type Range,
} from "vscode-languageserver";
import { isRecord } from "../../engine/settings/setting-faults.js";
import { notice } from "../checking/diagnostics.js";
import { commands } from "../client/commands.js";
import type { OpenFile } from "../open-file.js";
import { startOfFile } from "../positions.js";
import type { Session } from "../session.js";
import type { Job } from "../work/jobs.js";
import { Pool } from "../work/pool.js";
import type { Output, ProgramInput, Ran } from "./run-job.js";
import { RunReport } from "./run-report.js";

interface Run {
  readonly stopped: AbortController;
  /** Names its progress. */
  readonly token: string;
}

/** For a run that had to be ended from outside. */
const cutOff: Ran = { outcome: "interrupted", exitCode: 130, diagnostics: [], isOutputCut: false };

/** @throws ResponseError */
function readInput(given: unknown): ProgramInput {
  const { stdin = "", args = [] } = isRecord(given) ? given : {};
  if (typeof stdin === "string" && Array.isArray(args) && args.every((each) => typeof each === "string")) {
    return { stdin, args };
  }
  throw new ResponseError(ErrorCodes.InvalidParams, "`stdin` is a string, and `args` is a list of strings");
}

export class Runner {
  private readonly runs = new Map<OpenFile, Run>();
  private started = 0;

  constructor(private readonly session: Session) {}

  async lenses(file: OpenFile): Promise<CodeLens[]> {
    const range = file.isReadOnly ? undefined : await file.ask("mainFunction");
    return range ? [{ range, command: this.commandFor(file, "") }] : [];
  }

  /** For editors without lenses: a run starts on the line of `define @main`, and stops anywhere. */
  async actions(file: OpenFile, { start: { line } }: Range): Promise<Command[]> {
    if (this.runs.has(file)) return [this.commandFor(file, " `@main`")];
    const text = file.document.getText({ start: { line, character: 0 }, end: { line: line + 1, character: 0 } });
    const [lens] = text.includes("main") ? await this.lenses(file) : [];
    return lens?.range.start.line === line ? [this.commandFor(file, " `@main`")] : [];
  }

  stop(file: OpenFile): void {
    this.runs.get(file)?.stopped.abort();
  }

  stopProgress(token: unknown): void {
    for (const run of this.runs.values()) if (run.token === token) run.stopped.abort();
  }

  /** A change of the text stops the run, and so does another run of the same file. @throws ResponseError */
  async run(file: OpenFile, givenInput: unknown, cancelled: AbortSignal): Promise<Ran> {
    const input = readInput(givenInput);
    this.stop(file);
    const run = { stopped: new AbortController(), token: `irsem-run-${++this.started}` };
    this.runs.set(file, run);
    const endProgress = this.announce(run);
    try {
      return await this.execute(file, input, run, cancelled);
    } finally {
      if (this.runs.get(file) === run) this.runs.delete(file);
      void endProgress();
    }
  }

  private async execute(file: OpenFile, input: ProgramInput, run: Run, cancelled: AbortSignal): Promise<Ran> {
    await file.configured;
    const { subject, outdated } = file;
    const signal = AbortSignal.any([run.stopped.signal, outdated, cancelled]);
    const report = new RunReport(this.session, file.document.uri);
    const isLatest = (): boolean => this.runs.get(file) === run;
    const onProgress = (output: unknown): void => void (isLatest() && report.add(output as Output[]));
    const place = file.ask("mainFunction").catch(() => undefined);
    const worker = new Pool(this.session.host.startWorker, 1);
    file.showRun(undefined);
    try {
      const job: Job = { ...subject, task: "run", input };
      const ran = (await worker.run<Ran>(job, { signal, onProgress })) ?? cutOff;
      const range = (await place) ?? startOfFile;
      if (!isLatest()) return ran;
      const summary = { ...notice(report.conclude(ran), DiagnosticSeverity.Information), range };
      // A client that shows the run by itself would count a missing `@main` among LLVM's errors.
      const faults = ran.outcome === "rejected" && this.session.client.wantsOutputStreamed ? [] : ran.diagnostics;
      if (!outdated.aborted) file.showRun({ faults, summary });
      return ran;
    } catch (error) {
      throw new ResponseError(LSPErrorCodes.RequestFailed, `cannot run this file: ${(error as Error).message}`);
    } finally {
      worker.close();
    }
  }

  private commandFor(file: OpenFile, object: string): Command {
    const [verb, command] = this.runs.has(file) ? ["Stop", commands.stop] : ["Run", commands.run];
    return { title: verb + object, command, arguments: [file.document.uri] };
  }

  /** Tells the client that a run has begun, and gives the function that tells of its end. */
  private announce({ token }: Run): () => Promise<void> {
    const { session } = this;
    const refreshLenses = (): void => {
      if (session.client.refreshesLenses) void session.request("workspace/codeLens/refresh");
    };
    const begin = async (): Promise<boolean> => {
      if (!session.client.showsProgress) return false;
      if ((await session.request("window/workDoneProgress/create", { token })) === undefined) return false;
      session.notify("$/progress", { token, value: { kind: "begin", title: "Running @main", cancellable: true } });
      return true;
    };
    refreshLenses();
    const hasBegun = begin();
    return async () => {
      refreshLenses();
      if (await hasBegun) session.notify("$/progress", { token, value: { kind: "end" } });
    };
  }
}
