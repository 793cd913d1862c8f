// The work on one file, the same on whichever thread it runs.
import type { ModuleSummary } from "../../analysis/link/summary.js";
import type { Entry } from "../../engine/baseline/format.js";
import { compareWithBaseline, entriesOf, looksFor } from "../../engine/baseline/match.js";
import { Checker, type Inspection } from "../../engine/checker.js";
import { diagnose } from "../../engine/diagnose.js";
import type { CheckResult } from "../../engine/diagnostic.js";
import type { Finding } from "../../engine/finding.js";
import { FileChecker } from "../../lit/file-checker.js";
import type { FileSettings } from "../../engine/settings/settings.js";
import { assertWithinSizeLimit } from "../../engine/size-limit.js";
import { remarkOnVersion } from "../../engine/versions/version-choice.js";
import { rulesWith } from "../../plugins/load.js";
import type { Failure } from "../../report/reporter.js";
import { toBytes } from "../../source/bytes.js";
import { decode } from "../../source/encoding.js";
import { LimitError } from "../../source/limits.js";
import { checksumOf } from "../checksum.js";
import { cannot } from "../failure.js";
import { readFile } from "../files/files.js";
import { ChangedError } from "../files/write.js";

export interface BaselineTask {
  readonly path: string;
  readonly mode: "compare" | "prune" | "write";
  /** Those of the task's file. */
  readonly entries: readonly Entry[];
}

/** What a check says that the entries of its file should be. */
export interface BaselineUpdate {
  readonly remaining: readonly Entry[];
  /** The rules of old entries that it did not look for. */
  readonly unsought: readonly string[];
}

export interface TaskResult extends CheckResult {
  readonly update?: BaselineUpdate | undefined;
}

export interface Task {
  readonly path: string;
  readonly size: number;
  /** For what is not a file, and has been read already. */
  readonly content?: Uint8Array;
  /** For a pass log, what to read it from. */
  readonly log?: string | undefined;
  /** Tasks with the same settings share the object. */
  readonly settings: FileSettings;
  /** Tasks with the same one are linked. */
  readonly program?: string | undefined;
  readonly baseline?: BaselineTask | undefined;
}

export interface FixMode {
  readonly unsafe: boolean;
  /** Whether the file stays as it is, so that the report is on the original. */
  readonly preview: boolean;
}

export interface Change {
  readonly original: Uint8Array;
  readonly output: Uint8Array;
  readonly fixed: number;
  /** What to report if the file stays as it is. */
  readonly resultBefore: TaskResult;
}

export interface Checked {
  readonly result: TaskResult;
  readonly change?: Change;
  /** Of the text that `result` is about, if it is part of a program. */
  readonly summary: ModuleSummary | undefined;
  /** Of the bytes that were read, if they are part of a program. Linking reads them again. */
  readonly checksum: number | undefined;
}

interface Failed {
  readonly failure: Failure;
}

export type Outcome = Checked | Failed;

const noSource = new Uint8Array();

function withFile<Result>(
  { path, size }: Task,
  content: Uint8Array | undefined,
  work: (bytes: Uint8Array) => Result | Failed,
): Result | Failed {
  try {
    assertWithinSizeLimit(size);
    return work(content ? toBytes(content) : readFile(path));
  } catch (error) {
    if (!(error instanceof LimitError || (error instanceof Error && "syscall" in error))) throw error;
    return { failure: { path, message: cannot("read", path, error) } };
  }
}

export class TaskRunner {
  private readonly checkers = new Map<FileSettings, FileChecker>();

  constructor(private readonly fixMode: FixMode | undefined) {}

  run(task: Task): Outcome {
    return withFile(task, task.content, (bytes) => this.check(task, bytes));
  }

  isOn({ settings }: Task, rule: string): boolean {
    return this.checkerFor(settings).checker.isOn(rule);
  }

  /** Checks a file again with what linking has found, so that its levels and comments apply to those findings too. */
  addLinkFindings(task: Task, checked: Checked, findings: readonly Finding[]): Outcome {
    return this.withLinkedBytes(task, checked, (bytes) => ({
      ...checked,
      result: this.resultOf(task, this.checkerFor(task.settings).inspect(bytes, findings)),
    }));
  }

  /** The text that the summary of a file is about, unless it has changed since. */
  linkedText(task: Task, outcome: Outcome): Uint8Array | undefined {
    const decoded = "failure" in outcome ? outcome : this.withLinkedBytes(task, outcome, decode);
    return "failure" in decoded ? undefined : decoded.text;
  }

  private withLinkedBytes<Result>(task: Task, checked: Checked, work: (bytes: Uint8Array) => Result): Result | Failed {
    const mended = this.fixMode?.preview ? undefined : checked.change?.output;
    return withFile<Result>(task, mended ?? task.content, (bytes) =>
      mended || checksumOf(bytes) === checked.checksum
        ? work(bytes)
        : { failure: { path: task.path, message: cannot("link", task.path, new ChangedError()) } },
    );
  }

  private check(task: Task, bytes: Uint8Array): Checked {
    const files = this.checkerFor(task.settings);
    const checksum = task.program === undefined ? undefined : checksumOf(bytes);
    const checked = (inspection: Inspection): Checked => ({
      result: this.resultOf(task, inspection),
      summary: inspection.summary,
      checksum,
    });
    if (!this.fixMode) return checked(files.inspect(bytes));
    const { before, after, output, fixed } = files.mend(bytes, this.fixMode.unsafe);
    if (fixed === 0) return checked(after);
    // Unlike `before`, a new inspection offers only the fixes that are in the patch.
    const unchanged = checked(this.fixMode.preview ? files.inspect(bytes) : before);
    const change = { original: bytes, output, fixed, resultBefore: unchanged.result };
    return { ...(this.fixMode.preview ? unchanged : checked(after)), change };
  }

  private resultOf(task: Task, inspection: Inspection): TaskResult {
    if (!task.baseline) return this.diagnosed(task, inspection);
    const { mode, entries } = task.baseline;
    const { checker } = this.checkerFor(task.settings);
    const known = mode === "write" ? entriesOf(inspection) : entries;
    const { findings, status, remaining } = compareWithBaseline(inspection, known, checker);
    const unsought = entries.map(({ rule }) => rule).filter((rule) => !looksFor(checker, rule));
    const update = remaining && mode !== "compare" ? { remaining, unsought: [...new Set(unsought)] } : undefined;
    const baseline = update ? { ...status, gone: 0 } : status;
    return { ...this.diagnosed(task, { ...inspection, findings }), baseline, update };
  }

  private diagnosed({ path, settings }: Task, inspection: Inspection): CheckResult {
    const diagnostics = diagnose(inspection, this.checkerFor(settings).checker.severityOf);
    const source = diagnostics.length > 0 ? inspection.text : noSource;
    return { path, diagnostics, source, ...remarkOnVersion(settings.llvmVersion, inspection.text) };
  }

  private checkerFor(settings: FileSettings): FileChecker {
    if (!this.checkers.has(settings))
      this.checkers.set(settings, new FileChecker(new Checker(rulesWith(settings.plugins), settings)));
    return this.checkers.get(settings)!;
  }
}
