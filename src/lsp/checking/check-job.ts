// Checks and mends a text, on a worker.
import type { TextEdit } from "vscode-languageserver";
import { compareWithBaseline } from "../../engine/baseline/match.js";
import { diagnose } from "../../engine/diagnose.js";
import type { Diagnostic } from "../../engine/diagnostic.js";
import { OwnRule } from "../../engine/own-rules.js";
import { remarkOnVersion } from "../../engine/versions/version-choice.js";
import type { FileChecker } from "../../lit/file-checker.js";
import { fromUtf8, utf8Of } from "../../source/bytes.js";
import type { Position, Range } from "../../source/range.js";
import { countMarks } from "../positions.js";
import { editsBetween } from "./edits-between.js";

export interface Checked {
  readonly findings: readonly Diagnostic[];
  /** On the version that judged the text, and on known errors that may hide others. */
  readonly note: string | undefined;
}

/** The engine's positions leave out a byte-order mark, and its fix for one has no edit. */
function pastMarks(diagnostic: Diagnostic, marks: number): Diagnostic {
  const move = ({ line, column }: Position): Position => ({ line, column: line === 1 ? column + marks : column });
  const moved = <Place extends { readonly span: Range }>(place: Place): Place => ({
    ...place,
    span: { start: move(place.span.start), end: move(place.span.end) },
  });
  const { fix, related, remedy, rule } = diagnostic;
  const removal = { span: { start: { line: 1, column: 1 }, end: move({ line: 1, column: 1 }) }, text: "" };
  return {
    ...moved(diagnostic),
    related: related.map(moved),
    remedy: remedy && moved(remedy),
    fix: fix && { ...fix, edits: rule === OwnRule.encoding ? [removal] : fix.edits.map(moved) },
  };
}

export function inEditorColumns(text: string, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
  const marks = countMarks(text);
  return marks > 0 ? diagnostics.map((diagnostic) => pastMarks(diagnostic, marks)) : diagnostics;
}

export function checkText(files: FileChecker, text: string): Checked {
  const bytes = fromUtf8(text);
  const { checker } = files;
  const inspection = files.inspect(bytes);
  const { findings, status } = compareWithBaseline(inspection, checker.settings.known ?? [], checker);
  const notes = [remarkOnVersion(checker.settings.llvmVersion, bytes).note, status.note].filter(Boolean);
  return {
    findings: inEditorColumns(text, diagnose({ ...inspection, findings }, checker.severityOf)),
    note: notes.join("; ") || undefined,
  };
}

/** The edits that apply every safe fix. */
export function fixText(files: FileChecker, text: string): TextEdit[] {
  const bytes = fromUtf8(text);
  return editsBetween(utf8Of(bytes), utf8Of(files.mend(bytes, false).output));
}
