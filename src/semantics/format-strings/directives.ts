// Reads the formats of printf and scanf, as the GNU C library does. A format has one character for each byte.

/** Offsets in the format. */
interface Place {
  readonly start: number;
  readonly end: number;
}

/** Characters outside any directive. For `scanf`, white space among them matches any amount of it. */
export interface PlainText extends Place {
  readonly kind: "text";
}

/** A `%` with an unknown letter, or one that the format ends in. */
export interface InvalidDirective extends Place {
  readonly kind: "invalid";
}

interface Directive extends Place {
  readonly kind: "directive";
  /** The 2 of `%2$d`. Arguments count from 1. */
  readonly position: number | undefined;
  /** As written, or empty: `hh`, `h`, `l`, `ll`, `q`, `L`, `j`, `z`, `Z` or `t`. */
  readonly length: string;
  /** It is `%` for `%%`, and `[` for a scan set. */
  readonly letter: string;
}

/** A width or a precision: a number, or `*` to take it from an argument, whose position `*2$` gives. */
export type Amount = number | { readonly position: number | undefined };

export interface PrintDirective extends Directive {
  /** As written: any of `-+ #0'I`. */
  readonly flags: string;
  readonly width: Amount | undefined;
  /** A lone `.` is 0. */
  readonly precision: Amount | undefined;
}

export interface ScanDirective extends Directive {
  /** `*`: the input is read, and stored nowhere. */
  readonly skips: boolean;
  /** `m`: the function allocates the string. */
  readonly allocates: boolean;
  /** Undefined also for a width of 0, which sets no limit. */
  readonly width: number | undefined;
  /** For `%[...]`, 1 at each of the 256 bytes that it takes. */
  readonly set: Uint8Array | undefined;
}

export type Piece<Known> = PlainText | InvalidDirective | Known;

const printSyntax =
  /[^%]+|%(?:([1-9]\d*)\$)?([-+ #0'I]*)(\*(?:[1-9]\d*\$)?|\d+)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh|ll|[hlqLjzZt])?([^]?)/g;
const scanSyntax = /[^%]+|%(?:([1-9]\d*)\$)?([*'I]*)(\d*)(m?)(hh|ll|[hlqLjzt])?(\[\^?\]?[^\]]*\]?|[^]?)/g;

const printLetter = /[diouxXbBfFeEgGaAcCsSpnm%]/;
const scanLetter = /^(?:[diouxXbfFeEgGaAcCsSpn%]|\[(?:\^|(?!\^))[^][^\]]*\])$/;

function piecesOf<Known>(
  format: string,
  syntax: RegExp,
  read: (groups: readonly (string | undefined)[]) => Known | undefined,
): Piece<Known & Place>[] {
  return Array.from(format.matchAll(syntax), (match): Piece<Known & Place> => {
    const place = { start: match.index, end: match.index + match[0].length };
    if (match[0][0] !== "%") return { kind: "text", ...place };
    const directive = read(match.slice(1));
    return directive ? { ...directive, ...place } : { kind: "invalid", ...place };
  });
}

function positiveNumber(digits: string | undefined): number | undefined {
  return Number(digits) || undefined;
}

function amountOf(text: string | undefined): Amount | undefined {
  if (text === undefined) return undefined;
  return text[0] === "*" ? { position: positiveNumber(text.slice(1, -1)) } : Number(text);
}

export function parsePrintFormat(format: string): Piece<PrintDirective>[] {
  return piecesOf(format, printSyntax, ([position, flags = "", width, precision, length = "", letter = ""]) => {
    if (!printLetter.test(letter)) return undefined;
    const amounts = { width: amountOf(width), precision: amountOf(precision) };
    return { kind: "directive" as const, position: positiveNumber(position), flags, ...amounts, length, letter };
  });
}

/** A `-` stands for a range unless it is first or last, or its ends are in the wrong order. */
function scanSet(written: string): Uint8Array {
  const isNegated = written[1] === "^";
  const members = written.slice(isNegated ? 2 : 1, -1);
  const set = new Uint8Array(256).fill(Number(isNegated));
  for (let index = 0; index < members.length; index++) {
    const [before, own, after] = [-1, 0, 1].map((step) => members.charCodeAt(index + step)) as [number, number, number];
    const [first, last] = members[index] === "-" && before <= after ? [before, after] : [own, own];
    set.fill(Number(!isNegated), first, last + 1);
  }
  return set;
}

export function parseScanFormat(format: string): Piece<ScanDirective>[] {
  return piecesOf(format, scanSyntax, ([position, flags = "", width, allocates, length = "", letter = ""]) => {
    if (!scanLetter.test(letter)) return undefined;
    return {
      kind: "directive" as const,
      position: positiveNumber(position),
      skips: flags.includes("*"),
      allocates: allocates === "m",
      width: positiveNumber(width),
      length,
      letter: letter[0]!,
      set: letter[0] === "[" ? scanSet(letter) : undefined,
    };
  });
}
