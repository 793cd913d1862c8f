// Draws one diagnostic with its source lines, as rustc does.
import type { Diagnostic } from "../engine/diagnostic.js";
import type { LineIndex } from "../source/positions.js";
import type { Range } from "../source/range.js";
import { Excerpt } from "./excerpt.js";
import { describeOrigin, describeRelated } from "./origin-text.js";
import type { Paint, Palette } from "./palette.js";
import { printable } from "./printable.js";

const maxRelated = 12;

/** An underlined span. One that runs over several lines is underlined on its first. */
interface Mark {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly label: string;
  readonly primary: boolean;
  readonly paint: Paint;
}

interface Row {
  readonly line: number;
  readonly excerpt: Excerpt;
  readonly marks: Mark[];
}

/** A mark in terminal columns. */
interface Underline extends Mark {
  readonly from: number;
  readonly to: number;
}

function rowsOf(marks: readonly Mark[], lines: LineIndex): Row[] {
  const rows: Row[] = [];
  for (const mark of marks.toSorted((left, right) => left.start - right.start)) {
    const last = rows.at(-1);
    if (last?.line === mark.line && last.excerpt.shows(mark.start)) last.marks.push(mark);
    else
      rows.push({
        line: mark.line,
        excerpt: new Excerpt(lines.bytes, lines.lineSpan(mark.line), mark.start),
        marks: [mark],
      });
  }
  return rows;
}

function drawUnderlines(underlines: readonly Underline[]): string {
  const owners: (Underline | undefined)[] = [];
  for (const underline of underlines) {
    for (let column = underline.from; column < underline.to; column++) {
      if (!owners[column]?.primary) owners[column] = underline;
    }
  }
  let drawn = "";
  for (let column = 0, next = 0; column < owners.length; column = next) {
    const owner = owners[column];
    while (next < owners.length && owners[next] === owner) next++;
    drawn += owner ? owner.paint((owner.primary ? "^" : "-").repeat(next - column)) : " ".repeat(next - column);
  }
  return drawn;
}

/** The stems that lead down to the labels of `hanging`, and then `tail` at its column. */
function drawStems(hanging: readonly Underline[], tail: Underline, text: string): string {
  let [drawn, column] = ["", 0];
  for (const { from, paint } of hanging) {
    if (from < column || from >= tail.from) continue;
    drawn += " ".repeat(from - column) + paint("|");
    column = from + 1;
  }
  return drawn + " ".repeat(tail.from - column) + tail.paint(text);
}

/** The last label stands beside its underline if nothing reaches past that; the others hang below. */
function drawMarks({ excerpt, marks }: Row): string[] {
  const underlines = marks.map((mark): Underline => {
    const from = excerpt.columnOf(mark.start);
    return { ...mark, from, to: Math.max(from + 1, excerpt.columnOf(mark.end)) };
  });
  const last = underlines.at(-1)!;
  const isBeside = last.label !== "" && underlines.every(({ to }) => to <= last.to);
  const hanging = underlines.filter((underline) => underline.label !== "" && !(isBeside && underline === last));
  return [
    drawUnderlines(underlines) + (isBeside ? ` ${last.paint(last.label)}` : ""),
    ...hanging.slice(-1).map((rightmost) => drawStems(hanging, rightmost, "|")),
    ...hanging.toReversed().map((underline) => drawStems(hanging, underline, underline.label)),
  ];
}

/** An empty span at the very start, with nothing to say about that place, stands for the file as a whole. */
function marksOf({ severity, span, label, related }: Diagnostic, lines: LineIndex, palette: Palette): Mark[] {
  const markOf = ({ start, end }: Range, text: string, primary: boolean): Mark => ({
    line: start.line,
    start: lines.offset(start),
    end: lines.offset(end),
    label: printable(text),
    primary,
    paint: primary ? palette[severity] : palette.margin,
  });
  const isWholeFile = span.end.line === 1 && span.end.column === 1 && label === undefined;
  return [
    ...(isWholeFile ? [] : [markOf(span, label ?? "", true)]),
    ...related
      .slice(0, maxRelated)
      .filter(({ path }) => path === undefined)
      .map((place) => markOf(place.span, describeRelated(place), false)),
  ];
}

function locationOf(path: string, { start }: Range): string {
  return `${printable(path)}:${start.line}:${start.column}`;
}

function labelledRemarks({ related, notes, help, fix }: Diagnostic): (readonly [string, string])[] {
  const unshown = related.length - maxRelated;
  return [
    ...(unshown > 0 ? [["note", `${unshown} more related places are not shown`] as const] : []),
    ...notes.map((note) => ["note", note] as const),
    ...(help === undefined ? [] : [["help", help] as const]),
    ...(fix ? [[fix.safe ? "fix" : "unsafe fix", fix.description] as const] : []),
  ];
}

/** @param folded a heading and further lines about the diagnostics that this one stands for */
export function drawFrame(
  path: string,
  diagnostic: Diagnostic,
  lines: LineIndex,
  palette: Palette,
  folded: readonly string[] = [],
): string {
  const { severity, rule, message, span } = diagnostic;
  const { margin, strong } = palette;
  const rows = rowsOf(marksOf(diagnostic, lines, palette), lines);
  const indent = " ".repeat(String(rows.at(-1)?.line ?? 1).length);
  const blank = `${indent} ${margin("|")}`;
  const numbered = (line: number, { text }: Excerpt): string =>
    `${margin(`${String(line).padStart(indent.length)} |`)} ${text}`.trimEnd();

  const drawn = [
    palette[severity](rule === "" ? severity : `${severity}[${rule}]`) + strong(`: ${printable(message)}`),
    `${indent}${margin("-->")} ${locationOf(path, span)}`,
  ];
  for (const [index, row] of rows.entries()) {
    const gap = row.line - (rows[index - 1]?.line ?? row.line);
    if (index === 0) drawn.push(blank);
    else if (gap === 2) drawn.push(numbered(row.line - 1, new Excerpt(lines.bytes, lines.lineSpan(row.line - 1), 0)));
    else if (gap > 2) drawn.push(margin("..."));
    drawn.push(numbered(row.line, row.excerpt), ...drawMarks(row).map((text) => `${blank} ${text}`));
  }
  // The source of another file is not at hand.
  for (const place of diagnostic.related.slice(0, maxRelated)) {
    if (place.path === undefined) continue;
    drawn.push(`${indent}${margin(":::")} ${locationOf(place.path, place.span)}: ${printable(describeRelated(place))}`);
  }
  for (const [index, text] of describeOrigin(diagnostic).entries()) {
    drawn.push(`${indent} ${index === 0 ? margin("=") : " "} ${printable(text)}`);
  }
  for (const [kind, text] of labelledRemarks(diagnostic)) {
    drawn.push(`${indent} ${margin("=")} ${strong(kind)}: ${printable(text)}`);
  }
  for (const [index, text] of folded.entries()) {
    drawn.push(`${indent} ${index === 0 ? `${margin("=")} ${strong("also")}:` : "   "} ${printable(text)}`);
  }
  return `${drawn.join("\n")}\n`;
}

/** Adds a line to a frame that has been drawn. */
export function withClosingLine(frame: string, text: string, { margin }: Palette): string {
  const indent = /\n( *)/.exec(frame)![1];
  return `${frame}${indent} ${margin("=")} ${printable(text)}\n`;
}
