// Checks a model by checking its text, and leads each diagnostic back to the object that it is about.
import type { CheckResult, Diagnostic, RelatedLocation } from "../engine/diagnostic.js";
import { toBytes, utf8Length } from "../source/bytes.js";
import { LineIndex } from "../source/positions.js";
import type { Range } from "../source/range.js";
import { lastPassing } from "../source/search.js";
import type { Caller } from "./core/origin.js";
import { ModulePrinter, type Write } from "./print/module.js";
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

/** Printed text, with what each piece of it stands for. */
class MappedText {
  readonly pieces: string[] = [];
  readonly subjects: Subject[] = [];

  readonly write: Write = (subject, text) => {
    this.pieces.push(text);
    this.subjects.push(subject);
  };
}

function withSubject<Place extends object>(place: Place, subject: Subject): Place & { readonly subject: Subject } {
  return Object.defineProperty({ ...place, subject }, "subject", { enumerable: false });
}

/** @internal */
export function checkModule(module: Module, checkText: (text: string) => CheckResult): ModuleCheckResult {
  const [top, rest] = [new MappedText(), new MappedText()];
  new ModulePrinter(module, false).whole(module, top.write, rest.write);
  const pieces = top.pieces.concat(rest.pieces);
  if (pieces.length > 0) pieces[0] = pieces[0]!.trimStart();
  const result = checkText(pieces.join(""));
  if (result.diagnostics.length === 0) return { ...result, diagnostics: [] };

  const subjects = top.subjects.concat(rest.subjects);
  let length = 0;
  const starts = pieces.map((piece) => (length += utf8Length(piece)) - utf8Length(piece));
  const lines = new LineIndex(toBytes(result.source));
  const subjectAt = ({ start }: Range): Subject => {
    const offset = lines.offset(start);
    return subjects[lastPassing(0, starts.length - 1, (index) => starts[index]! <= offset)] ?? module;
  };
  const diagnostics = result.diagnostics.map((diagnostic) => {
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
