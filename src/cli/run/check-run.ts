import { availableParallelism } from "node:os";
import { relative } from "node:path";
import { builtInRules } from "../../../rules/index.js";
import type { CheckResult } from "../../engine/diagnostic.js";
import { OwnRule } from "../../engine/own-rules.js";
import { count } from "../../ir/wording.js";
import type { FormatName } from "../../report/format-names.js";
import { reporters } from "../../report/formats.js";
import { unifiedDiff } from "../../report/patch.js";
import { printable } from "../../report/printable.js";
import { isError, Summary, type Reporter } from "../../report/reporter.js";
import { toBuffer } from "../../source/bytes.js";
import { cannot, CommandError, ExitCode } from "../failure.js";
import { withForwardSlashes, writeAtomically } from "../files/files.js";
import { FileOutput, type Output, type Terminal } from "../output.js";
import { Pool } from "./pool.js";
import { Progress } from "./progress.js";
import { repositoryPath } from "../files/repository.js";
import type { Selection } from "./select-tasks.js";
import type { Change, FixMode, Outcome, Task } from "./task.js";
import { planThreads } from "./thread-plan.js";

export interface RunOptions {
  readonly format: FormatName;
  readonly output: string | undefined;
  readonly quiet: boolean;
  readonly unfold: boolean;
  readonly maxWarnings: number;
  readonly fixMode: FixMode | undefined;
  readonly jobs: number | undefined;
}

/** One `irsem check`: runs the tasks, and reports each file as its turn comes. */
export class CheckRun {
  private readonly summary = new Summary();
  /** Standard output, unless that carries a patch or mended text. */
  private readonly log: Output;
  private readonly file: FileOutput | undefined;
  private readonly reports: readonly { reporter: Reporter; output: Output }[];
  /** For standard error, after the report. */
  private readonly notices: string[] = [];
  private hasInternalFault = false;

  constructor(
    private readonly selection: Selection,
    private readonly terminal: Terminal,
    private readonly options: RunOptions,
  ) {
    const { format, output, fixMode } = options;
    const streams = selection.tasks.filter(({ content }) => content).length + selection.skippedContents.length;
    if (fixMode && !fixMode.preview && streams > 1) {
      throw new CommandError("`--fix` can pass only one pipe on to standard output");
    }
    this.log = fixMode && (fixMode.preview || streams > 0) ? terminal.err : terminal.out;
    this.file = output === undefined ? undefined : new FileOutput(output);
    const report = (name: FormatName, output: Output): { reporter: Reporter; output: Output } => {
      const notify = (notice: string): void => void this.notices.push(notice);
      return {
        reporter: reporters[name]({
          color: output.color,
          unfold: options.unfold,
          listRules: () => builtInRules.list(),
          repositoryPath,
          notify,
        }),
        output,
      };
    };
    this.reports = this.file ? [report(format, this.file), report("text", this.log)] : [report(format, this.log)];
    this.summary.failures.push(...selection.failures);
  }

  /** Returns the exit code. */
  async execute(): Promise<number> {
    const { tasks, skippedContents, ignored } = this.selection;
    if (tasks.length === 0 && ignored > 0) this.notices.push("the configuration ignores every file that was named");
    for (const content of skippedContents) await this.passOn(content);
    await this.runTasks(tasks);
    for (const { reporter, output } of this.reports) {
      await output.write(reporter.end(this.summary));
      await output.flush();
    }
    this.file?.close();
    return this.conclude();
  }

  private async runTasks(tasks: readonly Task[]): Promise<void> {
    const { fixMode, jobs = availableParallelism() } = this.options;
    const sizes = tasks.map(({ size }) => size);
    const progress = new Progress(this.terminal.err, tasks);
    try {
      await progress.draw();
      for await (const [task, outcome] of new Pool(tasks, fixMode, planThreads(sizes, jobs)).outcomes()) {
        if ("failure" in outcome || outcome.change || outcome.result.diagnostics.length > 0) await progress.erase();
        await this.take(task, outcome);
        await progress.advance();
        // With no reader left, only the exit code matters, and one error has settled that.
        if (this.log.closed && this.summary.errors > 0 && !fixMode && !this.file) break;
      }
    } finally {
      await progress.erase();
    }
  }

  private async take(task: Task, outcome: Outcome): Promise<void> {
    const change = "change" in outcome ? outcome.change : undefined;
    if (task.content) await this.passOn(change?.output ?? task.content);
    if ("failure" in outcome) return void this.summary.failures.push(outcome.failure);
    if (change && this.options.fixMode?.preview) await this.printPatch(task.path, change);
    else if (change && !this.keep(task, change)) return;
    await this.report(outcome.result);
  }

  /** With `--fix`, what came from a pipe goes on to standard output, mended or not. */
  private async passOn(content: Uint8Array): Promise<void> {
    if (this.options.fixMode?.preview === false) await this.terminal.out.writeNow(content);
  }

  private keep({ path, content }: Task, { output, fixed }: Change): boolean {
    try {
      if (!content) writeAtomically(path, output);
      this.summary.fixed += fixed;
      return true;
    } catch (error) {
      this.summary.failures.push({ path, message: cannot("write", path, error) });
      return false;
    }
  }

  private async printPatch(path: string, { original, output }: Change): Promise<void> {
    const { out } = this.terminal;
    const name = withForwardSlashes(relative(".", path));
    const lines = [...unifiedDiff(name, toBuffer(original), toBuffer(output))].map((line) =>
      Buffer.from(line, "latin1"),
    );
    if (!out.isTerminal) return out.writeNow(Buffer.concat(lines));
    const { error, success } = out.palette;
    const shown = lines.map((line) =>
      line
        .toString()
        .replace(/\r?\n$/, "")
        .split("\t")
        .map(printable)
        .join("\t"),
    );
    await out.write(
      shown.map((line) => `${line.startsWith("-") ? error(line) : line.startsWith("+") ? success(line) : line}\n`),
    );
  }

  private async report(result: CheckResult): Promise<void> {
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
    for (const notice of this.notices)
      await terminal.err.writeNow(`${terminal.err.palette.strong("note")}: ${notice}\n`);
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
