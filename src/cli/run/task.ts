// The work on one file, the same on whichever thread it runs.
import { readFileSync } from "node:fs";
import { builtInRules } from "../../../rules/index.js";
import { Checker } from "../../engine/checker.js";
import { diagnose } from "../../engine/diagnose.js";
import type { CheckResult } from "../../engine/diagnostic.js";
import { Fixer } from "../../engine/fix/fixer.js";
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
}

export type Outcome = { readonly result: CheckResult; readonly change?: Change } | { readonly failure: Failure };

const noSource = new Uint8Array();

export class TaskRunner {
  private readonly tools = new Map<Settings, { checker: Checker; fixer: Fixer | undefined }>();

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
    const { checker, fixer } = this.toolsFor(settings);
    const mending = fixer?.mend(bytes);
    const inspection = mending?.[this.fixMode?.preview ? "before" : "after"] ?? checker.inspect(bytes);
    const diagnostics = diagnose(inspection, checker.severityOf);
    const result = { path, diagnostics, source: diagnostics.length > 0 ? inspection.text : noSource };
    if (!mending || mending.fixed === 0) return { result };
    return { result, change: { original: bytes, output: mending.output, fixed: mending.fixed } };
  }

  private toolsFor(settings: Settings): { checker: Checker; fixer: Fixer | undefined } {
    let tools = this.tools.get(settings);
    if (!tools) {
      const checker = new Checker(builtInRules, settings);
      tools = { checker, fixer: this.fixMode && new Fixer(checker, this.fixMode.unsafe) };
      this.tools.set(settings, tools);
    }
    return tools;
  }
}
