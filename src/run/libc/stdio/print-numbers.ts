// The digits that `printf` writes for a number, before the sign and the padding.
import type { Finite } from "../../../semantics/floats/formats.js";
import { roundToUnit } from "../../../semantics/floats/formats.js";
import { decimalDigits, scaledByTen } from "../../../semantics/floats/numerals.js";
import { bitLength } from "../../../semantics/integers.js";

export interface Digits {
  /** The `0x`, after which the zeros of the padding go. */
  readonly prefix: string;
  readonly digits: string;
}

const bases: Readonly<Record<string, number>> = { o: 8, x: 16, b: 2 };

/** @param letter in lower case */
export function integerDigits(
  size: bigint,
  letter: string,
  precision: number | undefined,
  isAlternate: boolean,
): Digits {
  const digits = (size === 0n && precision === 0 ? "" : size.toString(bases[letter] ?? 10)).padStart(
    precision ?? 0,
    "0",
  );
  if (isAlternate && letter === "o") return { prefix: "", digits: digits[0] === "0" ? digits : `0${digits}` };
  return { prefix: isAlternate && size !== 0n && letter in bases ? `0${letter}` : "", digits };
}

function withPoint(whole: string, fraction: string, keepsPoint: boolean): string {
  return fraction || keepsPoint ? `${whole}.${fraction}` : whole;
}

function exponentText(letter: string, exponent: number, leastDigits: number): string {
  return letter + (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(leastDigits, "0");
}

function withoutLastZeros(fraction: string): string {
  let end = fraction.length;
  while (fraction[end - 1] === "0") end--;
  return fraction.slice(0, end);
}

function fixed(value: Finite, places: number): [whole: string, fraction: string] {
  const digits = scaledByTen(value, places)
    .toString()
    .padStart(places + 1, "0");
  return [digits.slice(0, digits.length - places), digits.slice(digits.length - places)];
}

function decimal(value: Finite, letter: string, precision: number, isAlternate: boolean): string {
  if (letter === "f") return withPoint(...fixed(value, precision), isAlternate);
  const significant = letter === "e" ? precision + 1 : precision || 1;
  const { digits, exponent } = decimalDigits(value, significant);
  const isFixed = letter === "g" && exponent >= -4 && exponent < significant;
  const [whole, fraction] = isFixed ? fixed(value, significant - 1 - exponent) : [digits[0]!, digits.slice(1)];
  const number = withPoint(whole, letter === "g" && !isAlternate ? withoutLastZeros(fraction) : fraction, isAlternate);
  return isFixed ? number : number + exponentText("e", exponent, 2);
}

/** The significand comes as its format stores it, so a subnormal number starts with 0, and an `x86_fp80` with four bits. */
function hexadecimal(value: Finite, precision: number | undefined, isAlternate: boolean): string {
  const places = Math.max(13, (bitLength(value.significand) - 1) >> 2);
  const exponent = value.significand === 0n ? 0 : value.exponent + 4 * places;
  const shown = precision ?? places;
  const { significand } = roundToUnit(value, value.exponent + 4 * (places - shown));
  const digits = significand.toString(16).padStart(shown + 1, "0");
  const fraction = digits.slice(1, shown + 1);
  const number = withPoint(digits[0]!, precision === undefined ? withoutLastZeros(fraction) : fraction, isAlternate);
  return number + exponentText("p", exponent + 4 * (digits.length - shown - 1), 1);
}

/** @param letter `f`, `e`, `g` or `a` */
export function floatDigits(
  value: Finite,
  letter: string,
  precision: number | undefined,
  isAlternate: boolean,
): Digits {
  if (letter === "a") return { prefix: "0x", digits: hexadecimal(value, precision, isAlternate) };
  return { prefix: "", digits: decimal(value, letter, precision ?? 6, isAlternate) };
}
