// Checks one pass log. It keeps the findings and the lines that they point at, and nothing else of the log.
import type { CheckResult, Diagnostic, PassOrigin, RelatedLocation } from "../../engine/diagnostic.js";
import type { FileSettings } from "../../engine/settings/settings.js";
import { count } from "../../ir/wording.js";
import type { Range } from "../../source/range.js";
import { DumpChecker, type CheckedDump } from "./dump-checker.js";
import { Scope, textOf } from "./dump-text.js";
import { DumpReader, functionsOf, type Dump, type Heading } from "./dumps.js";
import { History } from "./history.js";

/** The last dump that has shown a function. */
type Showing = Pick<Dump, "heading" | "scope">;

function originOf({ moment, pass, line }: Heading, earlier: Showing | undefined): PassOrigin {
  if (moment === "after") return { after: pass, line };
  if (moment === "start") return { line };
  // Of two dumps before passes, the first names what has run between them.
  return earlier?.heading.moment === "before"
    ? { after: earlier.heading.pass, before: pass, line }
    : { before: pass, line };
}

function wordingOf({ after, before }: PassOrigin): string {
  const passes = [...(after ? [`after ${after}`] : []), ...(before ? [`before ${before}`] : [])];
  return passes.length > 0 ? `first seen ${passes.join(" and ")}` : "already in the input";
}

/** Why the pass that is named may not be the one to blame. */
function doubtsAbout({ heading, scope }: Dump, earlier: Showing | undefined): string[] {
  if (heading.moment === "start") return [];
  if (!earlier) return ["no earlier dump shows this code, so the fault may be older"];
  if (earlier.scope >= scope) return [];
  return ["the dump before showed less of the module, so the fault may be older; `-print-module-scope` shows it all"];
}

export class LogChecker {
  readonly reader = new DumpReader((dump) => this.take(dump));
  dumps = 0;
  private readonly checker: DumpChecker;
  private readonly history = new History();
  private readonly diagnostics: Diagnostic[] = [];
  private readonly quotedLines = new Map<number, string>();
  private readonly showings = new Map<string, Showing>();
  private lastModule: Showing | undefined = undefined;
  private previous: Dump | undefined = undefined;

  constructor(settings: FileSettings) {
    this.checker = new DumpChecker(settings);
  }

  resultFor(path: string): CheckResult {
    const { machineDumps, brokenOff } = this.reader;
    const notes = [
      `checked ${count(this.dumps, "dump")}`,
      machineDumps > 0 && `passed over ${machineDumps} of machine code`,
      brokenOff.length > 0 && `the dump at line ${brokenOff[0]} breaks off, and was not checked in full`,
      this.checker.note,
    ];
    const sourceLines = [...this.quotedLines.keys()].sort((left, right) => left - right);
    const source = textOf(sourceLines.map((line) => this.quotedLines.get(line)!));
    return { path, diagnostics: this.diagnostics, source, sourceLines, note: notes.filter(Boolean).join("; ") };
  }

  private take(dump: Dump): void {
    const { heading, scope, lines } = dump;
    const functions = functionsOf(dump);
    const { previous } = this;
    // Most passes change nothing.
    const isRepeat = previous?.lines.length === lines.length && lines.every((line, at) => line === previous.lines[at]);
    if (!isRepeat) this.check(dump, functions);
    this.dumps++;
    this.previous = dump;
    const showing = { heading, scope };
    for (const name of functions) this.showings.set(name, showing);
    if (scope === Scope.module) this.lastModule = showing;
  }

  private check(dump: Dump, functions: readonly string[]): void {
    const checked = this.checker.check(dump);
    if (checked.isCutOff) this.reader.brokenOff.push(dump.heading.line);
    const owned = (diagnostics: readonly Diagnostic[]): Diagnostic[] =>
      diagnostics
        .filter(({ span }) => span.start.line > checked.borrowedLines || span.end.column === 1)
        .map((it) => (dump.scope === Scope.blocks && functions[0] ? { ...it, function: functions[0] } : it));
    const all = owned(checked.diagnostics);
    const fresh = this.history.newAmong(
      all,
      ({ span }) => checked.lines[span.start.line - 1] ?? "",
      dump.scope,
      functions,
    );
    if (fresh.size === 0) return;
    const inFull = owned(checked.inFull());
    for (const [index, diagnostic] of all.entries()) {
      if (fresh.has(diagnostic)) this.diagnostics.push(this.inLog(inFull[index]!, dump, checked));
    }
  }

  /** With the log's own lines, and without a fix: a log is not a file to mend. */
  private inLog(diagnostic: Diagnostic, dump: Dump, { borrowedLines }: CheckedDump): Diagnostic {
    const { heading, firstLine, lines } = dump;
    const distance = firstLine - 1 - borrowedLines;
    const moved = ({ start, end }: Range): Range => {
      const [from, to] = [start, end].map(({ line, column }) => {
        const inLog = Math.max(firstLine, line + distance);
        // A frame also shows a single line between two others.
        for (const it of [inLog - 1, inLog]) this.quote(it, lines[it - firstLine] ?? "");
        return { line: inLog, column };
      });
      return { start: from!, end: to! };
    };
    const placed = (places: readonly RelatedLocation[]): RelatedLocation[] =>
      places.filter(({ span }) => span.start.line > borrowedLines).map((it) => ({ ...it, span: moved(it.span) }));
    this.quotedLines.set(heading.line, heading.text);
    const header = { start: { line: heading.line, column: 1 }, end: { line: heading.line, column: heading.end + 1 } };
    const earlier =
      diagnostic.function === undefined ? this.earlierOfUnnamed(dump) : this.showings.get(diagnostic.function);
    const pass = originOf(heading, earlier ?? this.lastModule);
    const { message, span, related, notes, group, remedy } = diagnostic;
    return {
      ...diagnostic,
      message: `${message} (${wordingOf(pass)})`,
      span: moved(span),
      related: [{ span: header, message: "the first dump that has it" }, ...placed(related)],
      notes: [...notes, ...doubtsAbout(dump, earlier ?? this.lastModule)],
      fix: undefined,
      group: group && `${heading.line} ${group}`,
      remedy: remedy && placed([remedy])[0],
      pass,
    };
  }

  /** Blocks of no known function follow the other dumps of that function. */
  private earlierOfUnnamed({ scope }: Dump): Showing | undefined {
    return scope === Scope.blocks ? this.previous : undefined;
  }

  private quote(line: number, text: string): void {
    if (!this.quotedLines.has(line)) this.quotedLines.set(line, text);
  }
}
