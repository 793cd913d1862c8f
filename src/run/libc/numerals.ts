// Reads numbers from text, for `strtol`, `strtod` and `scanf`.
import { quietNaN, type Exact } from "../../semantics/floats/formats.js";
import { parseNumeral } from "../../semantics/floats/numerals.js";

export interface Numeral<Value> {
  readonly value: Value;
  /** How many characters it takes. */
  readonly length: number;
}

const digitCharacters = "0123456789abcdefghijklmnopqrstuvwxyz";
/** Any larger number overflows every type alike. */
const beyondAnyType = 1n << 65n;

/** The longest integer at the start of a text. With base 0, a prefix chooses the base. */
export function readInteger(text: string, base: number): Numeral<bigint> | undefined {
  let at = /^[-+]/.test(text) ? 1 : 0;
  if ((base === 0 || base === 16) && /^0x[\da-f]/i.test(text.slice(at, at + 3))) [base, at] = [16, at + 2];
  base ||= text[at] === "0" ? 8 : 10;
  const [first, digits] = [at, digitCharacters.slice(0, base)];
  let size = 0n;
  for (; at < text.length; at++) {
    const digit = digits.indexOf(text[at]!.toLowerCase());
    if (digit < 0) break;
    if (size < beyondAnyType) size = size * BigInt(base) + BigInt(digit);
  }
  return at === first ? undefined : { value: text[0] === "-" ? -size : size, length: at };
}

/** What a type holds of an integer, and whether that is all of it. As in C, `-1` is the largest unsigned number. */
export function clampToCType(value: bigint, bits: number, isSigned: boolean): { value: bigint; overflows: boolean } {
  const largest = (1n << BigInt(isSigned ? bits - 1 : bits)) - 1n;
  const least = isSigned ? -largest - 1n : -largest;
  if (value >= least && value <= largest) return { value, overflows: false };
  return { value: isSigned && value < 0n ? least : largest, overflows: true };
}

const floatSyntax =
  /^[-+]?(?:(inf(?:inity)?)|(nan(?:\(\w*\))?)|0x(?:[\da-f]+\.?[\da-f]*|\.[\da-f]+)(?:p[-+]?\d+)?|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)/i;

/** The longest float at the start of a text. */
export function readFloat(text: string): Numeral<Exact> | undefined {
  const [written, infinity, nan] = floatSyntax.exec(text) ?? [];
  if (written === undefined) return undefined;
  const negative = written[0] === "-";
  const value: Exact = infinity
    ? { kind: "infinity", negative }
    : nan
      ? { ...quietNaN, negative }
      : parseNumeral(written)!;
  return { value, length: written.length };
}
