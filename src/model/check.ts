// Checks a model by checking its text, and leads each diagnostic back to the object that it is about.
import { diagnose } from "../engine/diagnose.js";
import type { CheckResult, Diagnostic, RelatedLocation, Severity } from "../engine/diagnostic.js";
import type { Finding } from "../engine/finding.js";
import { makeFinding } from "../engine/own-findings.js";
import { utf8Length } from "../source/bytes.js";
import { decode } from "../source/encoding.js";
import { LineIndex } from "../source/positions.js";
import type { Range } from "../source/range.js";
import { lastPassing } from "../source/search.js";
import { none } from "./core/none.js";
import type { Caller } from "./core/origin.js";
import { ModulePrinter, type Write } from "./print/module.js";
import type { Slip } from "./print/slips.js";
import type { Subject } from "./print/subject.js";
import type { Module } from "./structure/module.js";

export interface ModuleDiagnostic extends Diagnostic {
  /** The object at fault. It is not enumerable, so that a diagnostic can still become JSON. */
  readonly subject: Subject;
  /** Where a builder that records its callers was asked for that object. A note says the same. */
  readonly caller?: Caller;
  readonly related: readonly (RelatedLocation & { readonly subject: Subject })[];
}

/** `source` is the module as it was printed for the check, and the spans refer to it. */
export interface ModuleCheckResult extends CheckResult {
  readonly diagnostics: readonly ModuleDiagnostic[];
}

interface Piece {
  readonly subject: Subject;
  text: string;
  readonly slips: readonly Slip[];
}

/** For one piece, which may be a table of a million numbers. */
const mostSlips = 20;

/** Printed text, with what each piece of it stands for. */
class MappedText {
  private readonly top: Piece[] = [];
  private readonly rest: Piece[] = [];
  private slips: readonly Slip[] = none;
  readonly pieces: readonly Piece[];

  constructor(module: Module) {
    const printer = new ModulePrinter(
      module,
      false,
      (slip) => (this.slips = [...this.slips, slip].slice(0, mostSlips)),
    );
    printer.whole(module, this.writerTo(this.top), this.writerTo(this.rest));
    this.pieces = this.top.concat(this.rest);
    if (this.pieces[0]) this.pieces[0].text = this.pieces[0].text.trimStart();
  }

  private writerTo(pieces: Piece[]): Write {
    return (subject, text) => {
      pieces.push({ subject, text, slips: this.slips });
      this.slips = none;
    };
  }
}

function slipFindings(text: string, slips: readonly Slip[], start: number): Finding[] {
  return slips.map(({ rule, message, help, text: part }) => {
    const at = text.lastIndexOf(part);
    const first = start + Math.max(at, 0);
    return makeFinding({ rule, message, help, span: { start: first, end: first + (at < 0 ? 0 : part.length) } });
  });
}

function byPosition({ span: left }: Diagnostic, { span: right }: Diagnostic): number {
  return left.start.line - right.start.line || left.start.column - right.start.column;
}

function withSubject<Place extends object>(place: Place, subject: Subject): Place & { readonly subject: Subject } {
  return Object.defineProperty({ ...place, subject }, "subject", { enumerable: false });
}

/** @internal */
export function checkModule(
  module: Module,
  checkText: (text: string) => CheckResult,
  levels: { readonly isOn: (rule: string) => boolean; readonly severityOf: (rule: string) => Severity },
): ModuleCheckResult {
  const { pieces } = new MappedText(module);
  const result = checkText(pieces.map(({ text }) => text).join(""));
  if (result.diagnostics.length === 0 && pieces.every(({ slips }) => slips === none))
    return { ...result, diagnostics: [] };

  let length = 0;
  const starts = pieces.map(({ text }) => (length += utf8Length(text)) - utf8Length(text));
  const lines = new LineIndex(result.source);
  const pieceAt = ({ start }: Range): Piece | undefined => {
    const offset = lines.offset(start);
    return pieces[lastPassing(0, starts.length - 1, (index) => starts[index]! <= offset)];
  };
  const subjectAt = (range: Range): Subject => pieceAt(range)?.subject ?? module;

  const decoded = decode(result.source);
  const diagnoseSlips = (areHarmless: boolean): Diagnostic[] => {
    const isMeant = ({ rule, isHarmless = false }: Slip): boolean => isHarmless === areHarmless && levels.isOn(rule);
    const findings = pieces.flatMap(({ text, slips }, index) =>
      slipFindings(text, slips.filter(isMeant), starts[index]!),
    );
    return diagnose({ ...decoded, findings }, areHarmless ? () => "warning" : levels.severityOf);
  };
  // A constant whose value would change is printed as a syntax error, which its slip explains better.
  const explains = ({ rule, isHarmless }: Slip): boolean =>
    rule === "constant-type" && !isHarmless && levels.isOn(rule);
  const found = result.diagnostics.filter(
    ({ rule, span }) => rule !== "syntax" || !pieceAt(span)?.slips.some(explains),
  );
  const slips = diagnoseSlips(false).concat(diagnoseSlips(true));
  const diagnostics = (slips.length > 0 ? found.concat(slips).sort(byPosition) : found).map((diagnostic) => {
    const subject = subjectAt(diagnostic.span);
    const related = diagnostic.related.map((place) => withSubject(place, subjectAt(place.span)));
    const caller = "caller" in subject ? subject.caller : undefined;
    const made = caller && {
      caller,
      notes: [...diagnostic.notes, `built at ${caller.file}:${caller.line}:${caller.column}`],
    };
    return withSubject({ ...diagnostic, related, ...made }, subject);
  });
  return { ...result, diagnostics };
}
