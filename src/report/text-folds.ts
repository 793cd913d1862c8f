// Gathers the diagnostics of one file that share a cause, so that the text report shows each cause once.
import type { Diagnostic } from "../engine/diagnostic.js";
import { listOf } from "../ir/wording.js";

/** Diagnostics in the order of the file. The first is shown in full. */
export type Fold = readonly [Diagnostic, ...Diagnostic[]];

/** Up to this many messages that differ in names or numbers may well be separate slips. More come from one habit. */
const maxSeparateSlips = 3;
const maxLinesNamed = 8;
const maxMessagesListed = 5;

/** The diagnostics with one cause. */
type Cause = [Diagnostic, ...Diagnostic[]];

function causeOf({ rule, severity, group, message, help = "" }: Diagnostic): string {
  return `${rule} ${severity} ${group === undefined ? `${message}\n${help}` : `group ${group}`}`;
}

function kindOf({ rule, severity, message }: Diagnostic): string {
  return `${rule} ${severity} ${message.replace(/`[^`]*`|\d+/g, "_")}`;
}

/** The causes whose messages differ only in names or numbers. */
interface Kind {
  /** The first few. Beyond `maxSeparateSlips` they are all one fold, and a flood needs no key for each. */
  readonly causes: Set<string>;
}

export function foldDiagnostics(diagnostics: readonly Diagnostic[]): Fold[] {
  const kinds = new Map<string, Kind>();
  /** A group's messages may be of several kinds, and its first decides. */
  const kindsOfGroups = new Map<string, Kind>();
  const kindFor = (diagnostic: Diagnostic): Kind => {
    const group = diagnostic.group === undefined ? undefined : causeOf(diagnostic);
    let kind = group === undefined ? undefined : kindsOfGroups.get(group);
    if (kind) return kind;
    const key = kindOf(diagnostic);
    if (!(kind = kinds.get(key))) kinds.set(key, (kind = { causes: new Set() }));
    if (group !== undefined) kindsOfGroups.set(group, kind);
    if (kind.causes.size <= maxSeparateSlips) kind.causes.add(causeOf(diagnostic));
    return kind;
  };
  const folds = new Map<Kind | string, Cause>();
  diagnostics.map(kindFor).forEach((kind, index) => {
    const diagnostic = diagnostics[index]!;
    const key = kind.causes.size > maxSeparateSlips ? kind : causeOf(diagnostic);
    if (!folds.get(key)?.push(diagnostic)) folds.set(key, [diagnostic]);
  });
  return [...folds.values()];
}

/** "line 4", "lines 4 and 7", "lines 4, 7, ... 90". The diagnostics are in the order of the file. */
function linesOf(diagnostics: readonly Diagnostic[]): string {
  const lines = diagnostics.map(({ span }) => span.start.line).filter((line, index, all) => line !== all[index - 1]);
  if (lines.length === 1) return `line ${lines[0]}`;
  if (lines.length <= maxLinesNamed) return `lines ${listOf(lines.map(String), "and")}`;
  return `lines ${lines.slice(0, maxLinesNamed - 1).join(", ")}, ... ${lines.at(-1)}`;
}

function haveOneCause(left: Diagnostic, right: Diagnostic): boolean {
  if (left.group !== undefined || right.group !== undefined) return left.group === right.group;
  return left.message === right.message && (left.help ?? "") === (right.help ?? "");
}

/** How many more there are, and where. Those that may be other slips are listed with their own messages. */
export function describeRest(fold: Fold): string[] {
  const rest = fold.slice(1);
  if (rest.length === 0) return [];
  const heading = `${rest.length} more like this`;
  if (rest.every((other) => haveOneCause(fold[0], other))) return [`${heading}, on ${linesOf(rest)}`];
  const listed: Cause[] = [];
  const unlisted: Diagnostic[] = [];
  for (const diagnostic of rest) {
    const cause = listed.find(([first]) => haveOneCause(first, diagnostic));
    if (cause) cause.push(diagnostic);
    else if (listed.length < maxMessagesListed) listed.push([diagnostic]);
    else unlisted.push(diagnostic);
  }
  return [
    heading,
    ...listed.map((cause) => `${linesOf(cause)}: ${cause[0].message}`),
    ...(unlisted.length > 0 ? [`and ${unlisted.length} more, on ${linesOf(unlisted)}`] : []),
  ];
}

/** The first diagnostic, pointing at the one place that mends the whole fold if there is one. */
export function leadOf(fold: Fold): Diagnostic {
  const [first] = fold;
  const { remedy } = first;
  if (!remedy || fold.length === 1) return first;
  const { line, column } = remedy.span.start;
  const isThere = ({ span: { start } }: Pick<Diagnostic, "span">): boolean =>
    start.line === line && start.column === column;
  if (!fold.every((other) => other.remedy?.message === remedy.message && isThere(other.remedy))) return first;
  const place = { span: remedy.span, message: `to mend all ${fold.length} at once, ${remedy.message}` };
  return { ...first, related: [place, ...first.related.filter((other) => !isThere(other))] };
}
