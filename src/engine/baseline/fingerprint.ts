// What a finding is known by from one build to the next. Stored baselines hold these, so a change in what they come
// to needs a new version of the format. That is why they rest on the text alone, and not on messages or the parser.
import { unnumbered } from "../../ir/unnumbered.js";
import { utf8Of } from "../../source/bytes.js";
import { LineIndex } from "../../source/positions.js";
import type { Span } from "../../source/span.js";
import { Origins } from "../origins/origins.js";

export interface Fingerprint {
  /** Absent outside functions. */
  readonly function?: string | undefined;
  readonly rule: string;
  /** The shape of the line on which the finding starts. Absent if it is about the whole file. */
  readonly code?: string | undefined;
}

const maxLineBytes = 2 ** 14;
const maxLength = 200;

const token = new RegExp(
  [
    // Comments, attachments, alignments and attribute groups.
    String.raw`(;.*|/\*.*?(?:\*/|$)|(?:, ?)?(?:![a-zA-Z_][-\w.]* !\d+|align \d+)|#\d+)`,
    // Names and labels.
    String.raw`([%@$]"[^"]*"?|[%@$!^][-\w.$]+|^[-\w.$]+(?=:))`,
    String.raw`("[^"]*"?)`,
    String.raw`([-+]?\d[\w.]*(?:(?<=[eE])[-+]\d+)?)`,
    // A keyword keeps its digits, as `i32` does.
    String.raw`[a-zA-Z_][\w.]*`,
  ].join("|"),
  "gs",
);

function tidy(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

/** `%7 = load i32, ptr @x.3, align 4, !dbg !12` gives `%N = load i32, ptr @x`. */
export function shapeOf(line: string): string {
  const shape = tidy(line).replace(token, (text, dropped?: string, name?: string, string?: string, number?: string) =>
    dropped ? "" : name ? unnumbered(name) : string ? '""' : number ? "N" : text,
  );
  return tidy(shape).slice(0, maxLength);
}

/** Equal for equal fingerprints, and sorts by function, rule and code. */
export function keyOf({ function: name = "", rule, code = "" }: Fingerprint): string {
  return `${name}\0${rule}\0${code}`;
}

/** Takes the fingerprints of findings in one text. */
export class Fingerprints {
  private readonly lines: LineIndex;
  private readonly origins: Origins;
  private readonly shapes = new Map<number, string>();

  constructor(private readonly text: Uint8Array) {
    this.lines = new LineIndex(text);
    this.origins = new Origins(text);
  }

  of(rule: string, span: Span): Fingerprint {
    if (span.end === 0) return { rule };
    const name = this.origins.functionAt(span);
    return {
      function: name && unnumbered(name).slice(0, maxLength),
      rule,
      code: this.shapeOfLine(this.lines.lineOf(span.start)) || undefined,
    };
  }

  private shapeOfLine(line: number): string {
    if (!this.shapes.has(line)) {
      const { start, end } = this.lines.lineSpan(line);
      this.shapes.set(line, shapeOf(utf8Of(this.text.subarray(start, Math.min(end, start + maxLineBytes)))));
    }
    return this.shapes.get(line)!;
  }
}
