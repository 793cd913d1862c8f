import type { CheckResult, Diagnostic } from "../engine/diagnostic.js";
import type { RuleInfo } from "../engine/settings/rule-info.js";
import { count } from "../ir/wording.js";

/** A file that could not be checked, or whose fixes could not be written. */
export interface Failure {
  readonly path: string;
  readonly message: string;
}

/** The totals of a run. */
export class Summary {
  files = 0;
  errors = 0;
  warnings = 0;
  /** Warnings that were found and are not reported. */
  hiddenWarnings = 0;
  safelyFixable = 0;
  unsafelyFixable = 0;
  fixed = 0;
  readonly failures: Failure[] = [];
  /** The failures that are of files which were checked, and whose fixes could not be written. */
  unwritten = 0;

  /** The sums over the files that have a baseline, if any has. */
  baseline: { known: number; gone: number } | undefined = undefined;

  private readonly pathsByNote = new Map<string, string[]>();

  /** Each note on whole files once, after the names of its files. */
  get notes(): string[] {
    return [...this.pathsByNote].map(([note, [first, ...others]]) => {
      return `${first}${others.length > 0 ? ` and ${count(others.length, "other file")}` : ""}: ${note}`;
    });
  }

  /** A sentence on the findings that are not reported because they are known. */
  get baselineNote(): string | undefined {
    if (!this.baseline) return undefined;
    const { known, gone } = this.baseline;
    const hidden = `the baseline hides ${count(known, "known finding")}`;
    if (gone === 0) return hidden;
    return `${hidden}; ${gone} ${gone === 1 ? "is" : "are"} gone, which \`--prune-baseline\` removes from it`;
  }

  add({ path, diagnostics, note, baseline }: CheckResult): void {
    this.files++;
    for (const text of [note, baseline?.note]) {
      if (text !== undefined && !this.pathsByNote.get(text)?.push(path)) this.pathsByNote.set(text, [path]);
    }
    if (baseline) {
      this.baseline ??= { known: 0, gone: 0 };
      this.baseline.known += baseline.known;
      this.baseline.gone += baseline.gone;
    }
    for (const { severity, fix } of diagnostics) {
      this[severity === "error" ? "errors" : "warnings"]++;
      if (fix) this[fix.safe ? "safelyFixable" : "unsafelyFixable"]++;
    }
  }
}

/** Makes one report, piece by piece: a whole one can be longer than a string may be. */
export interface Reporter {
  file(result: CheckResult): Iterable<string>;
  end(summary: Summary): Iterable<string>;
}

export interface ReportOptions {
  readonly color: boolean;
  /** Whether the text report shows each finding, even those that share a cause. */
  readonly unfold: boolean;
  /** Whether a finding is put at its place in the source, and the IR comes second. */
  readonly sourceFirst?: boolean | undefined;
  /** The absolute path that those of debug info are compared with. */
  readonly repositoryRoot?: string | undefined;
  readonly listRules: () => readonly RuleInfo[];
  /** A file's path from the root of its repository, with forward slashes; an absolute path if it is outside. */
  readonly repositoryPath: (path: string) => string;
  /** Tells the user something that has no place in the report. */
  readonly notify: (message: string) => void;
}

/** At most `limit` items in their order, with errors chosen before warnings. */
export function errorsFirst<Item>(items: readonly Item[], limit: number, isError: (item: Item) => boolean): Item[] {
  let errors = Math.min(limit, items.filter(isError).length);
  let warnings = limit - errors;
  return items.filter((item) => (isError(item) ? errors-- : warnings--) > 0);
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === "error";
}

/** The notes and the help, for formats that have only a message. */
export function remarksOf({ notes, help }: Diagnostic): string[] {
  return [...notes.map((note) => `note: ${note}`), ...(help === undefined ? [] : [`help: ${help}`])];
}
