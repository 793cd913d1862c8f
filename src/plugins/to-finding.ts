// Turns what a plugin reports into a finding. It trusts nothing, since no compiler may have seen the plugin.
import type { Finding, OfferedFix } from "../engine/finding.js";
import { makeFinding } from "../engine/own-findings.js";
import type { Located } from "../model/core/origin.js";
import type { Module } from "../model/index.js";
import { containsText, latin1Of, spellBytes } from "../source/bytes.js";
import { insert, remove, replace, type Edit } from "../source/edits.js";
import { ownLines } from "../source/own-lines.js";
import type { Span } from "../source/span.js";
import { closest } from "../source/suggest.js";
import type { Place, PluginEdit, PluginFix, PluginReport } from "./plugin.js";

export function spanOf(place: Place): Span {
  const { lines, start, end } = (place ?? {}) as Partial<Located>;
  if (lines) return { start: start!, end: end! };
  throw new TypeError(
    "it named a place that is not a part of the module's text, such as an instruction, a global or one of `operandUses`",
  );
}

/** A finding on something of many lines points at its first, so that the report stays short. */
function headOf(place: Place, source: Uint8Array): Span {
  if ((place as Partial<Module> | undefined)?.kind === "module") return { start: 0, end: 0 };
  const { start, end } = spanOf(place);
  const head = /^[^\r\n]*?(?=\s*[\r\n]|$)/.exec(latin1Of(source, start, Math.min(end, start + 1024)))!;
  return { start, end: start + head[0].length };
}

function asText(value: unknown, name: string): string {
  if (typeof value === "string") return value;
  throw new TypeError(`the \`${name}\` of its report is not a string`);
}

const optionalText = (value: unknown, name: string): string | undefined =>
  value === undefined ? undefined : asText(value, name);

function toEdit(edit: PluginEdit, source: Uint8Array): Edit {
  if ("remove" in edit) {
    const span = spanOf(edit.remove);
    const lines = ownLines(source, span);
    const keepsComment = lines && containsText(source.subarray(span.end, lines.end), ";");
    return remove(lines && !keepsComment ? lines : span);
  }
  const text = spellBytes(asText(edit.text, "text"));
  if ("replace" in edit) return replace(spanOf(edit.replace), text);
  return insert("before" in edit ? spanOf(edit.before).start : spanOf(edit.after).end, text);
}

function toFix({ description, safe, edits: given }: PluginFix, source: Uint8Array): OfferedFix {
  if (typeof safe !== "boolean" || !Array.isArray(given) || given.length === 0) {
    throw new TypeError("a fix needs a `description`, `safe` as true or false, and a list of `edits`");
  }
  const edits = given
    .map((edit) => toEdit(edit, source))
    .sort((left, right) => left.start - right.start || left.end - right.end);
  if (edits.some(({ start }, index) => start < (edits[index - 1]?.end ?? 0)))
    throw new TypeError("the edits of its fix overlap");
  return { description: asText(description, "description"), safe, edits };
}

const reportKeys = ["at", "message", "label", "related", "notes", "help", "fix"];

/** @throws TypeError for a report of the wrong form */
export function toFinding(rule: string, report: PluginReport, source: Uint8Array): Finding {
  for (const key of Object.keys(report)) {
    const meant = reportKeys.includes(key) ? undefined : key === "fixes" ? "fix" : closest(key, reportKeys);
    if (meant && !(meant in report))
      throw new TypeError(`its report has no key \`${key}\`; did you mean \`${meant}\`?`);
  }
  const { at, message, label, related = [], notes = [], help, fix } = report;
  return makeFinding({
    rule,
    span: headOf(at, source),
    message: asText(message, "message"),
    label: optionalText(label, "label"),
    related: related.map((other) => ({ span: headOf(other.at, source), message: asText(other.message, "message") })),
    notes: notes.map((note) => asText(note, "note")),
    help: optionalText(help, "help"),
    fix: fix && toFix(fix, source),
  });
}
