// The work on one file, the same on whichever thread it runs.
import { readFileSync } from "node:fs";
import { builtInRules } from "../../../rules/index.js";
import { Checker, type Inspection } from "../../engine/checker.js";
import { diagnose } from "../../engine/diagnose.js";
import type { CheckResult } from "../../engine/diagnostic.js";
import { FileChecker } from "../../engine/lit/file-checker.js";
import type { Settings } from "../../engine/settings.js";
import { assertWithinSizeLimit } from "../../engine/size-limit.js";
import type { Failure } from "../../report/reporter.js";
import { toBuffer } from "../../source/bytes.js";
import { LimitError } from "../../source/limits.js";
import { cannot } from "../failure.js";

export interface Task {
  readonly path: string;
  readonly size: number;
  /** For what is not a file, and has been read already. */
  readonly content?: Uint8Array;
  /** Tasks with the same settings share the object. */
  readonly settings: Settings;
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
  readonly resultBefore: CheckResult;
}

export type Outcome = { readonly result: CheckResult; readonly change?: Change } | { readonly failure: Failure };

const noSource = new Uint8Array();

export class TaskRunner {
  private readonly checkers = new Map<Settings, FileChecker>();

  constructor(private readonly fixMode: FixMode | undefined) {}

  /** @param content what the file holds, if it has been read */
  run(task: Task, content = task.content): Outcome {
    const { path, size } = task;
    try {
      assertWithinSizeLimit(size);
      return this.check(task, content ? toBuffer(content) : readFileSync(path));
    } catch (error) {
      if (!(error instanceof LimitError || (error instanceof Error && "syscall" in error))) throw error;
      return { failure: { path, message: cannot("read", path, error) } };
    }
  }

  private check({ path, settings }: Task, bytes: Buffer): Outcome {
    const files = this.checkerFor(settings);
    const resultOf = (inspection: Inspection): CheckResult => {
      const diagnostics = diagnose(inspection, files.checker.severityOf);
      return { path, diagnostics, source: diagnostics.length > 0 ? inspection.text : noSource };
    };
    if (!this.fixMode) return { result: resultOf(files.inspect(bytes)) };
    const { before, after, output, fixed } = files.mend(bytes, this.fixMode.unsafe);
    if (fixed === 0) return { result: resultOf(after) };
    // Unlike `before`, a new inspection offers only the fixes that are in the patch.
    const resultBefore = resultOf(this.fixMode.preview ? files.inspect(bytes) : before);
    const result = this.fixMode.preview ? resultBefore : resultOf(after);
    return { result, change: { original: bytes, output, fixed, resultBefore } };
  }

  private checkerFor(settings: Settings): FileChecker {
    if (!this.checkers.has(settings)) this.checkers.set(settings, new FileChecker(new Checker(builtInRules, settings)));
    return this.checkers.get(settings)!;
  }
}
