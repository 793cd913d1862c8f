// The arguments that a format of printf or scanf takes.
import { parsePrintFormat, parseScanFormat, type PrintDirective, type ScanDirective } from "./directives.js";

/** What a conversion takes from the arguments. `string` is read up to its NUL, and `target` is written to. */
export type Operand = "integer" | "character" | "double" | "pointer" | "string" | "target";

export interface Conversion {
  /** As written: `%5ld`. */
  readonly text: string;
  readonly operand: Operand;
  /** The length modifier: `l`, `hh`, `z`. */
  readonly length: string;
  /** It is `*` for the argument that gives a width or a precision. */
  readonly letter: string;
  readonly directive: PrintDirective | ScanDirective;
}

function printedOperand({ letter, precision, length }: PrintDirective): Operand | undefined {
  if (/[diouxXbB]/.test(letter)) return "integer";
  if (/[fFeEgGaA]/.test(letter)) return "double";
  if (letter === "s") return precision === undefined && !length ? "string" : "pointer";
  return letter === "c" ? "character" : letter === "p" ? "pointer" : letter === "n" ? "target" : undefined;
}

function printConversions(directive: PrintDirective, text: string): Conversion[] | undefined {
  const { width, precision, length, letter, flags } = directive;
  const operand = printedOperand(directive);
  const stars = [width, precision].filter((amount) => typeof amount === "object");
  if (!operand || flags.includes("I") || length === "Z" || stars.some(({ position }) => position)) return undefined;
  const amount: Conversion = { text, operand: "integer", length: "", letter: "*", directive };
  return [...stars.map(() => amount), { text, operand, length, letter, directive }];
}

function scanConversions(directive: ScanDirective, text: string): Conversion[] | undefined {
  const { skips, allocates, length, letter } = directive;
  if (allocates || /[bCS]/.test(letter)) return undefined;
  return skips ? [] : [{ text, operand: "target", length, letter, directive }];
}

/** One entry for each argument that a format takes. Undefined if it has numbered arguments or another extension. */
export function conversionsOf(format: string, style: "printf" | "scanf"): Conversion[] | undefined {
  const conversions: Conversion[] = [];
  for (const piece of style === "printf" ? parsePrintFormat(format) : parseScanFormat(format)) {
    if (piece.kind === "invalid") return undefined;
    if (piece.kind === "text" || piece.letter === "%") continue;
    const text = format.slice(piece.start, piece.end);
    const taken = "skips" in piece ? scanConversions(piece, text) : printConversions(piece, text);
    if (!taken || piece.position) return undefined;
    conversions.push(...taken);
  }
  return conversions;
}

/** In bits. */
export interface IntegerWidths {
  readonly int: number;
  readonly long: number;
  readonly pointer: number;
}

/** The width of the C integer type that a length modifier names, before promotion. */
export function bitsOfLength(length: string, widths: IntegerWidths): number {
  if (length === "") return widths.int;
  if (length === "h" || length === "hh") return length === "h" ? 16 : 8;
  return length === "l" ? widths.long : /[zZt]/.test(length) ? widths.pointer : 64;
}

export function longBitsOn(triple: string, pointerBits: number): number {
  return /windows(?!-cygnus)|mingw|win32|uefi/.test(triple) ? 32 : Math.max(32, pointerBits);
}
