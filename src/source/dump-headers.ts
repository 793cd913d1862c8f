// The lines with which LLVM's tools start each dump of IR in a pass log.
import { findText, latin1Of } from "./bytes.js";
import { endOfLine } from "./own-lines.js";
import type { Span } from "./span.js";

export interface DumpHeader {
  /** Undefined for a header that only says what became of a pass, and is followed by no IR. */
  readonly moment: "start" | "before" | "after" | undefined;
  readonly pass: string;
  /** What the pass ran on, as the header words it: a function, a loop, `(f, g)` or `[module]`. */
  readonly unit: string | undefined;
  /** Where the header ends in its line. */
  readonly end: number;
}

const longestHeader = 2 ** 16;
/** Other output may have left the line open, but a string of the IR is no header. */
const banner = /^[^"]*?\*\*\* (IR (?:Dump|Pass|Deleted|for function) .*?|Dump of .*IR Before Last Pass .*?) \*\*\*/;
const noDump = / (?:omitted because no change|filtered out)$/i;
const dump = /^(?:IR Dump|Dump of (?:Module )?IR) (Before|After) (?:Last Pass |\d+-)?(.*?)(?: on (.*)| Started)?$/;

/** Parts the functions of one dump of `-print-changed=diff`. */
export function isFunctionDivider({ pass }: DumpHeader): boolean {
  return pass.startsWith("IR for function ");
}

export function dumpHeaderOf(line: string): DumpHeader | undefined {
  const found = line.includes("*** ") ? banner.exec(line.slice(0, longestHeader)) : null;
  if (!found) return undefined;
  const [text, end] = [found[1]!, found[0].length];
  if (text.startsWith("IR Dump At Start")) return { moment: "start", pass: "", unit: undefined, end };
  const [, moment, pass, unit] = (noDump.test(text) ? null : dump.exec(text.replace(/ \(invalidated\)$/, ""))) ?? [];
  if (pass === undefined) return { moment: undefined, pass: text, unit: undefined, end };
  return { moment: moment === "After" ? "after" : "before", pass, unit, end };
}

/** The first two headers that start their lines. */
function firstHeaders(text: Uint8Array): (Span & { readonly isComment: boolean })[] {
  const headers = [];
  for (let at = findText(text, "*** "); at >= 0 && headers.length < 2; at = findText(text, "*** ", at + 1)) {
    const lead = /(?:^|[\r\n])([;#] )?$/.exec(latin1Of(text, Math.max(0, at - 4), at));
    const header = lead && dumpHeaderOf(latin1Of(text, at, Math.min(endOfLine(text, at), at + longestHeader)));
    if (header) headers.push({ start: at, end: at + header.end, isComment: lead[1] === "; " });
  }
  return headers;
}

/**
 * The header which shows that a text is a pass log. Ask only about a text that LLVM rejects: a dump of a whole module
 * is sound IR, and so may be a function that was copied with its header.
 */
export function signOfPassLog(text: Uint8Array, isFragment: boolean): Span | undefined {
  const [first, second] = firstHeaders(text);
  if (!first || (isFragment && !second)) return undefined;
  const hasTopLevel = (): boolean =>
    /^(?:declare |target |source_filename|attributes |[@!%$]\S* = )/m.test(latin1Of(text, 0, longestHeader));
  return second || !first.isComment || !hasTopLevel() ? { start: first.start, end: first.end } : undefined;
}
