import { availableParallelism } from "node:os";
import { OwnRule } from "../../engine/own-rules.js";
import { count } from "../../ir/wording.js";
import type { FormatName } from "../../report/format-names.js";
import { reporters } from "../../report/formats.js";
import { isError, Summary, type Reporter, type ReportOptions } from "../../report/reporter.js";
import { statisticsReporter } from "../../report/statistics.js";
import { cannot, CommandError, ExitCode } from "../failure.js";
import { readFile } from "../files/files.js";
import { rewriteSafely } from "../files/write.js";
import { FileOutput, type Output, type Terminal } from "../output.js";
import { logOutcomes } from "../pass-log/log-outcomes.js";
import { withLinkFindings } from "./link-outcomes.js";
import { PatchPrinter } from "./patch-printer.js";
import { Pool } from "./pool.js";
import { Progress } from "./progress.js";
import { repositoryPath, repositoryRoot } from "../files/repository.js";
import type { Selection } from "./select-tasks.js";
import type { Change, FixMode, Outcome, Task, TaskResult } from "./task.js";
import { planThreads } from "./thread-plan.js";

export interface RunOptions {
  readonly format: FormatName;
  readonly output: string | undefined;
  readonly quiet: boolean;
  readonly unfold: boolean;
  readonly sourceFirst: boolean;
  readonly statistics: boolean;
  readonly maxWarnings: number;
  readonly fixMode: FixMode | undefined;
  readonly jobs: number | undefined;
}

interface Report {
  readonly reporter: Reporter;
  readonly output: Output;
}

/** Their readers take every entry for a finding, so notes on whole files go to standard error. */
const formatsWithoutNotes: readonly FormatName[] = ["compact", "gitlab"];

/** One `irsem check`: runs the tasks, and reports each file as its turn comes. */
export class CheckRun {
  private readonly summary = new Summary();
  /** Standard output, unless that carries a patch or mended text. */
  private readonly log: Output;
  private readonly file: FileOutput | undefined;
  private readonly reports: readonly Report[];
  private readonly patch = new PatchPrinter();
  /** For standard error, after the report. */
  private readonly notices: string[] = [];
  private hasInternalFault = false;

  constructor(
    private readonly selection: Selection,
    private readonly terminal: Terminal,
    private readonly options: RunOptions,
  ) {
    const { output, fixMode } = options;
    const streams = selection.tasks.filter(({ content }) => content).length + selection.skippedContents.length;
    if (fixMode && !fixMode.preview && streams > 1) {
      throw new CommandError("`--fix` can pass only one pipe on to standard output");
    }
    this.log = fixMode && (fixMode.preview || streams > 0) ? terminal.err : terminal.out;
    this.file = output === undefined ? undefined : new FileOutput(output);
    this.reports = this.planReports();
    this.summary.failures.push(...selection.failures);
  }

  private planReports(): Report[] {
    const { format, unfold, sourceFirst, statistics } = this.options;
    const report = (create: (options: ReportOptions) => Reporter, output: Output): Report => ({
      reporter: create({
        color: output.color,
        unfold,
        sourceFirst,
        listRules: () => this.selection.rules.list(),
        repositoryPath,
        repositoryRoot: format === "text" ? undefined : repositoryRoot(),
        notify: (notice) => void this.notices.push(notice),
      }),
      output,
    });
    const forPeople = statistics ? statisticsReporter : reporters.text;
    if (this.file) return [report(reporters[format], this.file), report(forPeople, this.log)];
    if (format === "text") return [report(forPeople, this.log)];
    return [report(reporters[format], this.log), ...(statistics ? [report(forPeople, this.terminal.err)] : [])];
  }

  /** Returns the exit code. */
  async execute(): Promise<number> {
    const { tasks, skippedContents, notices } = this.selection;
    this.notices.push(...notices);
    for (const content of skippedContents) await this.passOn(content);
    await this.runTasks(tasks);
    const patchNotice = await this.patch.print(this.terminal.out);
    if (patchNotice) this.notices.push(patchNotice);
    for (const { reporter, output } of this.reports) {
      await output.write(reporter.end(this.summary));
      await output.flush();
    }
    await this.file?.save();
    this.notices.push(...(await this.selection.baselines.save()));
    return this.conclude();
  }

  private async runTasks(tasks: readonly Task[]): Promise<void> {
    const { fixMode } = this.options;
    const { baselines } = this.selection;
    // No thread may read a file under one name while it is being written under another.
    const jobs = fixMode && this.selection.hasHardLinks ? 1 : (this.options.jobs ?? availableParallelism());
    const sizes = tasks.map(({ size }) => size);
    const progress = new Progress(this.terminal.err, tasks);
    // Any file may yet get a finding from a later one, so with linking none is reported before all are checked.
    const waiting = tasks.some(({ program }) => program !== undefined) ? new Map<Task, Outcome>() : undefined;
    try {
      await progress.draw();
      const areLogs = tasks[0]?.log !== undefined;
      const outcomes = areLogs ? logOutcomes(tasks) : new Pool(tasks, fixMode, planThreads(sizes, jobs)).outcomes();
      for await (const [task, outcome] of outcomes) {
        if ("failure" in outcome || outcome.change || outcome.result.diagnostics.length > 0) await progress.erase();
        if (waiting) waiting.set(task, outcome);
        else await this.take(task, outcome);
        await progress.advance();
        // With no reader left, only the exit code matters, and one error has settled that.
        if (this.log.closed && this.summary.errors > 0 && !fixMode && !this.file && !baselines.willChange) break;
      }
    } finally {
      await progress.erase();
    }
    if (waiting) for (const [task, outcome] of withLinkFindings(waiting, fixMode)) await this.take(task, outcome);
  }

  private async take(task: Task, outcome: Outcome): Promise<void> {
    const change = "change" in outcome ? outcome.change : undefined;
    if (task.content) await this.passOn(change?.output ?? task.content);
    if ("failure" in outcome) return void this.summary.failures.push(outcome.failure);
    if (change && this.options.fixMode?.preview) this.patch.add(task.path, change);
    else if (change && !(await this.keep(task, change))) return this.report(task, change.resultBefore);
    await this.report(task, outcome.result);
  }

  /** With `--fix`, what came from a pipe goes on to standard output, mended or not. */
  private async passOn(content: Uint8Array): Promise<void> {
    if (this.options.fixMode?.preview === false) await this.terminal.out.writeNow(content);
  }

  /** Returns whether the file now holds the change. */
  private async keep({ path, content }: Task, { original, output, fixed }: Change): Promise<boolean> {
    try {
      // With linking, all names of a file are checked before it is mended under the first.
      if (!content && this.selection.hasHardLinks && readFile(path).equals(output)) return true;
      if (!content) await rewriteSafely(path, original, output);
      this.summary.fixed += fixed;
      return true;
    } catch (error) {
      this.summary.failures.push({ path, message: cannot("write", path, error) });
      this.summary.unwritten++;
      return false;
    }
  }

  private async report(task: Task, { update, ...result }: TaskResult): Promise<void> {
    if (update) this.selection.baselines.remember(task, update);
    const errors = result.diagnostics.filter(isError);
    this.hasInternalFault ||= errors.some(({ rule }) => rule === OwnRule.internal);
    const shown = this.options.quiet ? { ...result, diagnostics: errors } : result;
    this.summary.add(shown);
    this.summary.hiddenWarnings += result.diagnostics.length - shown.diagnostics.length;
    for (const { reporter, output } of this.reports) await output.write(reporter.file(shown));
  }

  private async conclude(): Promise<number> {
    const { summary, terminal } = this;
    const warnings = summary.warnings + summary.hiddenWarnings;
    const { maxWarnings } = this.options;
    const hasOneReport = this.reports.length === 1;
    if (hasOneReport && formatsWithoutNotes.includes(this.options.format)) this.notices.push(...summary.notes);
    if (hasOneReport && this.options.format !== "text" && summary.baseline?.gone)
      this.notices.push(summary.baselineNote!);
    for (const notice of this.notices) await terminal.note(notice);
    for (const { message } of summary.failures) await terminal.complain(new CommandError(message));
    if (warnings > maxWarnings) {
      await terminal.complain(
        new CommandError(`found ${count(warnings, "warning")}, and \`--max-warnings\` allows ${maxWarnings}`),
      );
    }
    if (summary.failures.length > 0 || this.hasInternalFault) return ExitCode.failed;
    return summary.errors > 0 || warnings > maxWarnings ? ExitCode.problems : ExitCode.passed;
  }
}
