// Gathers the diagnostics of one file that share a cause, so that the text report shows each cause once.
import type { Diagnostic } from "../engine/diagnostic.js";
import { listOf } from "../ir/wording.js";

/** Diagnostics in the order of the file. The first is shown in full. */
export type Fold = readonly [Diagnostic, ...Diagnostic[]];

/** Up to this many messages that differ in names or numbers may well be separate slips. More come from one habit. */
const maxSeparateSlips = 3;
const maxLinesNamed = 8;
const maxMessagesListed = 5;

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => string): [Item, ...Item[]][] {
  const groups = new Map<string, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return [...groups.values()];
}

function causeOf({ rule, severity, group, message, help = "" }: Diagnostic): string {
  return `${rule} ${severity} ${group === undefined ? `${message}\n${help}` : `group ${group}`}`;
}

function kindOf({ rule, severity, message }: Diagnostic): string {
  return `${rule} ${severity} ${message.replace(/`[^`]*`|\d+/g, "_")}`;
}

export function foldDiagnostics(diagnostics: readonly Diagnostic[]): Fold[] {
  const keys = new Map<Diagnostic, string>();
  for (const causes of groupBy(groupBy(diagnostics, causeOf), ([first]) => kindOf(first))) {
    for (const cause of causes) {
      const key = causes.length > maxSeparateSlips ? kindOf(cause[0]) : causeOf(cause[0]);
      for (const diagnostic of cause) keys.set(diagnostic, key);
    }
  }
  return groupBy(diagnostics, (diagnostic) => keys.get(diagnostic)!);
}

/** "line 4", "lines 4 and 7", "lines 4, 7, ... 90" */
function linesOf(diagnostics: readonly Diagnostic[]): string {
  const lines = [...new Set(diagnostics.map(({ span }) => String(span.start.line)))];
  if (lines.length === 1) return `line ${lines[0]}`;
  if (lines.length <= maxLinesNamed) return `lines ${listOf(lines, "and")}`;
  return `lines ${lines.slice(0, maxLinesNamed - 1).join(", ")}, ... ${lines.at(-1)}`;
}

/** How many more there are, and where. Those that may be other slips are listed with their own messages. */
export function describeRest([first, ...rest]: Fold): string[] {
  if (rest.length === 0) return [];
  const causes = groupBy(rest, causeOf);
  const heading = `${rest.length} more like this`;
  if (causes.length === 1 && causeOf(first) === causeOf(rest[0]!)) return [`${heading}, on ${linesOf(rest)}`];
  const unlisted = causes.slice(maxMessagesListed).flat();
  unlisted.sort((left, right) => left.span.start.line - right.span.start.line);
  return [
    heading,
    ...causes.slice(0, maxMessagesListed).map((cause) => `${linesOf(cause)}: ${cause[0].message}`),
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
